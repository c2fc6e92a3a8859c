package org.flatdevs.tools.report;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.flatdevs.cells.CellSpace;

/**
 * The cells of a space that a report shows: all of them, or every n-th along each dimension. A
 * graph counts as a grid of one dimension.
 */
final class CellSample {
  private static final int MOST_CELLS = 512 * 512;
  private static final int LONGEST_SIDE = 2048;
  private static final int MOST_NAMES = 10_000;

  final int[] lengths;

  /** The step from one cell that is shown to the next, in each dimension. */
  final int[] strides;

  CellSample(CellSpace<?, ?> space) {
    lengths =
        space
            .grid()
            .map(grid -> IntStream.range(0, grid.rank()).map(grid::length).toArray())
            .orElseGet(() -> new int[] {space.cells().size()});
    int side = space.grid().isPresent() ? LONGEST_SIDE : MOST_NAMES;
    strides = IntStream.of(lengths).map(length -> (length + side - 1) / side).toArray();
    while (size() > MOST_CELLS) {
      strides[longest()]++;
    }
  }

  private CellSample(int[] lengths, int[] strides) {
    this.lengths = lengths;
    this.strides = strides;
  }

  /** Half of these cells. */
  CellSample halved() {
    int[] wider = strides.clone();
    wider[longest()] *= 2;
    return new CellSample(lengths, wider);
  }

  private int shown(int dimension) {
    return (lengths[dimension] + strides[dimension] - 1) / strides[dimension];
  }

  private int longest() {
    return IntStream.range(0, lengths.length)
        .boxed()
        .max(Comparator.comparingInt(this::shown))
        .orElseThrow();
  }

  int size() {
    return IntStream.range(0, lengths.length)
        .map(this::shown)
        .reduce(1, (one, other) -> one * other);
  }

  boolean isWhole() {
    return IntStream.of(strides).allMatch(stride -> stride == 1);
  }

  /** The place in the sample of the cell with this index in the space, or -1 if it is left out. */
  int positionOf(int cell) {
    int position = 0;
    for (int dimension = lengths.length - 1, rest = cell, scale = 1; dimension >= 0; dimension--) {
      int coordinate = rest % lengths[dimension];
      if (coordinate % strides[dimension] != 0) {
        return -1;
      }
      position += scale * (coordinate / strides[dimension]);
      scale *= shown(dimension);
      rest /= lengths[dimension];
    }
    return position;
  }

  int cellAt(int position) {
    int cell = 0;
    for (int dimension = lengths.length - 1, rest = position, scale = 1;
        dimension >= 0;
        dimension--) {
      cell += scale * (rest % shown(dimension)) * strides[dimension];
      scale *= lengths[dimension];
      rest /= shown(dimension);
    }
    return cell;
  }
}
