package org.flatdevs.cells;

import java.util.Collection;

/**
 * A block of a grid, in coordinates that count from its origin. The block may reach past the grid's
 * edges. Its places are numbered from 0, with the last dimension running fastest.
 */
final class Box {
  final int[] low;
  final int[] lengths;

  Box(int[] low, int[] lengths) {
    this.low = low;
    this.lengths = lengths;
  }

  /** A double, since a box that is too large must not overflow. */
  double size() {
    double size = 1;
    for (int length : lengths) {
      size *= length;
    }
    return size;
  }

  /** The box that also holds every place that these offsets lead to. */
  Box widenedBy(Collection<Stencil> stencils) {
    int[] lowest = low.clone();
    int[] wider = new int[low.length];
    for (int dimension = 0; dimension < low.length; dimension++) {
      int back = 0;
      int forth = 0;
      for (Stencil stencil : stencils) {
        for (Offset offset : stencil.offsets) {
          back = Math.max(back, -offset.step(dimension));
          forth = Math.max(forth, offset.step(dimension));
        }
      }
      lowest[dimension] -= back;
      wider[dimension] = back + lengths[dimension] + forth;
    }
    return new Box(lowest, wider);
  }

  /** For each place, the index of the grid's cell that lies there, or {@link CellIndex#ABSENT}. */
  int[] cellsOf(Grid grid) {
    int[] cells = {0};
    for (int dimension = 0; dimension < low.length; dimension++) {
      int[] along = new int[lengths[dimension]];
      for (int i = 0; i < along.length; i++) {
        along[i] = grid.wrap(dimension, low[dimension] + i);
      }
      cells = cross(cells, grid.length(dimension), along);
    }
    return cells;
  }

  /** For each place, the number of the same place in a box around this one. */
  int[] placesIn(Box outer) {
    int[] places = {0};
    for (int dimension = 0; dimension < low.length; dimension++) {
      int[] along = new int[lengths[dimension]];
      for (int i = 0; i < along.length; i++) {
        along[i] = low[dimension] - outer.low[dimension] + i;
      }
      places = cross(places, outer.lengths[dimension], along);
    }
    return places;
  }

  private static int[] cross(int[] rows, int rowLength, int[] along) {
    int[] crossed = new int[rows.length * along.length];
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < along.length; i++) {
        crossed[row * along.length + i] =
            rows[row] < 0 || along[i] < 0 ? CellIndex.ABSENT : rows[row] * rowLength + along[i];
      }
    }
    return crossed;
  }

  /** How far an offset moves a place's number. */
  int stepOf(Offset offset) {
    int step = 0;
    for (int dimension = 0; dimension < low.length; dimension++) {
      step = step * lengths[dimension] + offset.step(dimension);
    }
    return step;
  }
}
