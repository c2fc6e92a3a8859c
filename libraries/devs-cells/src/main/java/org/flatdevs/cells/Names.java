package org.flatdevs.cells;

import java.util.Arrays;

/** The cells of a graph. */
final class Names extends CellIndex {
  private final String[] sorted;

  Names(String[] sorted) {
    this.sorted = sorted;
  }

  @Override
  int size() {
    return sorted.length;
  }

  @Override
  int indexOf(CellId cell) {
    return cell.rank() > 0
        ? ABSENT
        : Math.max(ABSENT, Arrays.binarySearch(sorted, cell.toString()));
  }

  @Override
  CellId idOf(int index) {
    return CellId.named(sorted[index]);
  }

  @Override
  String describe() {
    return "the graph";
  }
}
