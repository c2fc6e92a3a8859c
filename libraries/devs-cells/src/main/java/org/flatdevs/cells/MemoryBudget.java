package org.flatdevs.cells;

import java.util.Locale;

/**
 * Refuses a space that cannot fit in the heap, before it fills it. It counts only the least that is
 * sure to be needed.
 */
final class MemoryBudget {
  private static final int BYTES_A_SLOT = 11;
  private static final int BYTES_A_COPY = 12;
  private static final int BYTES_A_LINK = 12;

  /** No array of a tile may be longer. */
  private static final int MOST_IN_A_TILE = 1 << 30;

  private final int cells;
  private double bytes;

  MemoryBudget(int cells) {
    this.cells = cells;
    take(0, (double) cells * BYTES_A_SLOT);
  }

  static void requireRoomFor(int cells) {
    MemoryBudget unused = new MemoryBudget(cells);
  }

  void takeSlots(double slots, int own) {
    take(slots, (slots - own) * (BYTES_A_SLOT + BYTES_A_COPY));
  }

  void takeLinks(long links) {
    take((double) links, (double) links * BYTES_A_LINK);
  }

  private void take(double inOneTile, double more) {
    bytes += more;
    if (inOneTile > MOST_IN_A_TILE) {
      throw new IllegalArgumentException(
          "The cells of one tile have over a billion neighbours. Choose a smaller tileSize.");
    }
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "A space of %,d cells with these neighbourhoods needs over %,.0f MB, and the heap has"
                  + " %,d MB. Give java more with -Xmx.",
              cells,
              Math.floor(bytes / (1 << 20)),
              Runtime.getRuntime().maxMemory() >> 20));
    }
  }
}
