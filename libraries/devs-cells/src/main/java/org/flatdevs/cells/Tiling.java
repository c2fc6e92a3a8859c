package org.flatdevs.cells;

import java.util.Arrays;

/**
 * Cuts a space into tiles of nearly equal size, which are numbered in the order of their first
 * cells. A graph is cut as a grid of one dimension would be.
 */
final class Tiling {
  /** The arrays of a tile this large stay in the processor's cache, and its margin is 3% of it. */
  private static final int LARGE = 128 * 128;

  private static final int SMALL = 64;

  /** So many tiles can be shared out evenly among a few cores. */
  private static final int ENOUGH = 16;

  final Grid shape;
  final int count;

  /** The number of tiles along each dimension. */
  private final int[] parts;

  Tiling(CellIndex cells, int tileSize) {
    shape = cells instanceof Grid grid ? grid : Grid.of(cells.size());
    parts = new int[shape.rank()];
    Arrays.fill(parts, 1);
    while (true) {
      long size = 1;
      int longest = 0;
      for (int dimension = 0; dimension < parts.length; dimension++) {
        size *= longestIn(dimension);
        longest = longestIn(dimension) > longestIn(longest) ? dimension : longest;
      }
      if (size <= tileSize) {
        break;
      }
      parts[longest]++;
    }
    int product = 1;
    for (int along : parts) {
      product *= along;
    }
    count = product;
  }

  /**
   * It follows from the number of cells alone, so that every engine and machine runs the same
   * models.
   */
  static int defaultSize(int cells) {
    return Math.max(SMALL, Math.min(LARGE, cells / ENOUGH));
  }

  private int longestIn(int dimension) {
    return (shape.length(dimension) + parts[dimension] - 1) / parts[dimension];
  }

  private int startOf(int dimension, int part) {
    return (int)
        (((long) part * shape.length(dimension) + parts[dimension] - 1) / parts[dimension]);
  }

  Box boxOf(int tile) {
    int[] low = new int[parts.length];
    int[] lengths = new int[parts.length];
    for (int dimension = parts.length - 1, rest = tile; dimension >= 0; dimension--) {
      int part = rest % parts[dimension];
      rest /= parts[dimension];
      low[dimension] = startOf(dimension, part);
      lengths[dimension] = startOf(dimension, part + 1) - low[dimension];
    }
    return new Box(low, lengths);
  }

  int tileOf(int cell) {
    int[] place = shape.placeOf(cell);
    int tile = 0;
    for (int dimension = 0; dimension < parts.length; dimension++) {
      tile =
          tile * parts[dimension]
              + (int) ((long) place[dimension] * parts[dimension] / shape.length(dimension));
    }
    return tile;
  }
}
