package org.flatdevs.cells;

import org.jspecify.annotations.Nullable;

/**
 * Who listens to whom within one tile. A tile's arrays have a slot for each of its own cells, in
 * the order of their ids, and further slots for copies of the other cells that those listen to.
 */
abstract class Wiring {
  /** Null for a graph. */
  final @Nullable Grid grid;

  /** A bit for each slot of an own cell. */
  final long[] own;

  final int slots;

  Wiring(@Nullable Grid grid, int slots) {
    this.grid = grid;
    this.slots = slots;
    own = SlotSet.bitsFor(slots);
  }

  /**
   * For each slot, the index in the space of the cell that it holds, or {@link CellIndex#ABSENT}.
   */
  abstract int[] cells();

  abstract CellId idAt(int slot);

  /** The slot of an own cell, or {@link CellIndex#ABSENT}. */
  abstract int slotOf(CellId cell);

  abstract void findNeighbours(int slot, NeighbourSlots found);

  /** Adds the own cells that listen to a slot. */
  abstract void addListeners(int slot, SlotSet woken);

  /** The first own slot from one on, or {@link CellIndex#ABSENT}. */
  final int nextOwn(int from) {
    for (int word = from >> 6; word < own.length; word++) {
      long bits = word == from >> 6 ? own[word] & -1L << from : own[word];
      if (bits != 0) {
        return 64 * word + Long.numberOfTrailingZeros(bits);
      }
    }
    return CellIndex.ABSENT;
  }
}
