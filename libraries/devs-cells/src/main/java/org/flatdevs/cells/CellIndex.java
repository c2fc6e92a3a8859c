package org.flatdevs.cells;

/** Numbers the cells of a space from 0, in the order of their ids. */
abstract class CellIndex {
  static final int ABSENT = -1;

  private static final int MOST_CELLS = 250_000_000;

  abstract int size();

  /** A cell's number, or {@link #ABSENT}. */
  abstract int indexOf(CellId cell);

  abstract CellId idOf(int index);

  /** Ends a sentence about a cell that is not there. */
  abstract String describe();

  final int require(CellId cell) {
    int index = indexOf(cell);
    if (index == ABSENT) {
      throw new IllegalArgumentException("There is no cell " + cell + " in " + describe() + ".");
    }
    return index;
  }

  static long requireFew(long cells) {
    if (cells > MOST_CELLS) {
      throw new IllegalArgumentException("A space may have at most 250 million cells.");
    }
    return cells;
  }
}
