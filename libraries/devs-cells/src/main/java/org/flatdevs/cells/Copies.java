package org.flatdevs.cells;

import java.util.Arrays;

/**
 * The slots, in any tile, that hold a copy of one of this tile's cells. Each must be told what that
 * cell publishes.
 */
final class Copies {
  /** A bit for each own slot that has a copy. */
  final long[] copied;

  // Three columns, in the order of the first.
  int[] ownSlots = {};
  int[] tiles = {};
  int[] slots = {};

  private int size;

  Copies(int slotCount) {
    copied = SlotSet.bitsFor(slotCount);
  }

  void add(int ownSlot, int tile, int slot) {
    if (size == ownSlots.length) {
      ownSlots = Arrays.copyOf(ownSlots, 2 * size + 16);
      tiles = Arrays.copyOf(tiles, ownSlots.length);
      slots = Arrays.copyOf(slots, ownSlots.length);
    }
    SlotSet.set(copied, ownSlot);
    ownSlots[size] = ownSlot;
    tiles[size] = tile;
    slots[size++] = slot;
  }

  /** Comes after the last {@link #add}. */
  void sort() {
    long[] order = new long[size];
    for (int row = 0; row < size; row++) {
      order[row] = (long) ownSlots[row] << 32 | row;
    }
    Arrays.sort(order);
    ownSlots = inOrder(ownSlots, order);
    tiles = inOrder(tiles, order);
    slots = inOrder(slots, order);
  }

  private static int[] inOrder(int[] column, long[] order) {
    int[] sorted = new int[order.length];
    for (int row = 0; row < order.length; row++) {
      sorted[row] = column[(int) order[row]];
    }
    return sorted;
  }

  /** The first row whose own slot is this one or a later one. */
  int firstRow(int ownSlot) {
    int row = 0;
    for (int stride = Integer.highestOneBit(size); stride > 0; stride /= 2) {
      row += row + stride <= size && ownSlots[row + stride - 1] < ownSlot ? stride : 0;
    }
    return row;
  }

  boolean isRowOf(int row, int ownSlot) {
    return row < size && ownSlots[row] == ownSlot;
  }
}
