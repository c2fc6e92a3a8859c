package org.flatdevs.cells;

import java.util.TreeMap;

/**
 * The states that input has given some cells for their neighbours. Each hides what that neighbour
 * published, from one listener.
 */
final class ToldStates {
  /** By the neighbour's slot in the high half, and the listener's in the low half. */
  final TreeMap<Long, Object> told = new TreeMap<>();

  private static long key(int neighbour, int listener) {
    return (long) neighbour << 32 | listener;
  }

  void put(int neighbour, int listener, Object state) {
    told.put(key(neighbour, listener), state);
  }

  /** The neighbour has published again. */
  void forget(int neighbour) {
    if (!told.isEmpty()) {
      told.subMap(key(neighbour, 0), key(neighbour + 1, 0)).clear();
    }
  }

  /**
   * Swaps what a listener was told with what its neighbours published. A second call swaps them
   * back.
   */
  void swap(int listener, NeighbourSlots neighbours, Object[] published) {
    for (int position = 0; position < neighbours.count; position++) {
      int slot = neighbours.slotAt(position);
      Object state = told.replace(key(slot, listener), published[slot]);
      if (state != null) {
        published[slot] = state;
      }
    }
  }
}
