package org.flatdevs.cells.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.SpaceBuilder;

/**
 * Values that lie in rows and columns. The edges of a CSV file are in doubt: an empty row or column
 * may be cells with no data or a spreadsheet's padding, and one that counts upwards may be data or
 * a numbering. The shape of the grid settles that.
 *
 * @param emptyRowsAbove the empty rows before the first one of {@code numbers}
 * @param mayBeNumbered whether the first row or column may be a numbering
 */
record ValueMap(
    TextFile file,
    Numbers numbers,
    Extent columns,
    Extent rows,
    int emptyRowsAbove,
    boolean mayBeNumbered)
    implements CellValues.Content {
  /** A shorter run, such as 0 and 1, is too common as data to be taken for a numbering. */
  private static final int SHORTEST_NUMBERING = 3;

  /** A number of rows or columns, without and with the empty ones at the end. */
  record Extent(int filled, int all) {
    boolean admits(int length) {
      return filled <= length && length <= all;
    }
  }

  /** The column and the row at which the grid starts. The empty rows above count below zero. */
  private record Corner(int left, int top) {}

  @Override
  public Grid grid() {
    if (isTable()) {
      return Grid.of(columns.filled - 1, rows.filled - 1);
    }
    if (isNumbering(0, 1) || isNumbering(1, 0) || isNumbering(1, 1) || hasIndexBelowCorner()) {
      throw file.refusal(
          "its first row or column counts upwards, so it may be a heading and no data. Remove it,"
              + " or give the grid's shape yourself.");
    }
    if (emptyRowsAbove > 0) {
      throw file.refusal(
          "its first row is empty, so it may be cells with no data or only spacing. Write NA in it,"
              + " remove it, or give the grid's shape yourself.");
    }
    return Grid.of(columns.filled, rows.filled);
  }

  /** The columns beside it are named by numbers, such as years. */
  private boolean hasIndexBelowCorner() {
    return mayBeNumbered
        && Double.isNaN(valueAt(0, 0))
        && rows.filled > SHORTEST_NUMBERING
        && counts(columns.all, columns.all, rows.filled - 1);
  }

  /** An empty corner with a numbering on both sides, as pandas writes, leaves no doubt. */
  private boolean isTable() {
    return mayBeNumbered
        && Double.isNaN(valueAt(0, 0))
        && Math.max(columns.filled, rows.filled) > 2
        && counts(1, 1, columns.filled - 1)
        && counts(columns.all, columns.all, rows.filled - 1);
  }

  /** Whether all that lies to the left of a column and above a row may be a numbering. */
  private boolean isNumbering(int left, int top) {
    int across = columns.filled - left;
    int down = rows.filled - top;
    return (top == 0 || (mayBeNumbered && across >= SHORTEST_NUMBERING && counts(left, 1, across)))
        && (left == 0
            || (mayBeNumbered
                && down >= SHORTEST_NUMBERING
                && counts(top * columns.all, columns.all, down)));
  }

  private boolean counts(int start, int step, int length) {
    double first = length > 0 ? numbers.get(start) : Double.NaN;
    return (first == 0 || first == 1)
        && IntStream.range(0, length).allMatch(i -> numbers.get(start + i * step) == first + i);
  }

  private double valueAt(int column, int row) {
    return row < 0 ? Double.NaN : numbers.get(row * columns.all + column);
  }

  @Override
  public void forEach(SpaceBuilder<?, ?> space, ObjDoubleConsumer<CellId> action) {
    Grid grid =
        space
            .grid()
            .filter(some -> some.rank() <= 2)
            .orElseThrow(
                () ->
                    file.refusal(
                        "it is a map, which needs a grid of one or two dimensions. For this space,"
                            + " list the cells under a header with the column \"cell\"."));
    boolean isColumn =
        grid.rank() == 1
            && cornersFor(grid.size(), 1).isEmpty()
            && !cornersFor(1, grid.size()).isEmpty();
    int width = isColumn ? 1 : grid.length(0);
    int height = grid.size() / width;
    Corner corner = onlyCornerFor(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double value = valueAt(corner.left + x, corner.top + y);
        if (!Double.isNaN(value)) {
          action.accept(
              grid.rank() == 1
                  ? CellId.of(grid.origin(0) + (isColumn ? y : x))
                  : CellId.of(grid.origin(0) + x, grid.origin(1) + y),
              value);
        }
      }
    }
  }

  private Corner onlyCornerFor(int width, int height) {
    List<Corner> corners = cornersFor(width, height);
    if (corners.size() > 1) {
      throw file.refusal(
          "its first row or column may be a numbering, or its last may be padding. Remove the one"
              + " that is no data.");
    }
    if (corners.isEmpty()) {
      int heading = isTable() ? 1 : 0;
      int across = columns.filled - heading;
      int down = rows.filled - heading;
      throw file.refusal(
          "its values are "
              + across
              + " wide and "
              + down
              + " high, but the grid is "
              + width
              + " wide and "
              + height
              + " high."
              + (across == height && down == width
                  ? " The first coordinate counts the columns."
                  : across == 3 && width != 3
                      ? " A list of cells needs a header such as x,y,value."
                      : ""));
    }
    return corners.get(0);
  }

  /** Each way in which the values fit a grid. */
  private List<Corner> cornersFor(int width, int height) {
    if (isTable()) {
      return width == columns.filled - 1 && height == rows.filled - 1
          ? List.of(new Corner(1, 1))
          : List.of();
    }
    List<Corner> corners = new ArrayList<>();
    for (int left = 0; left <= 1; left++) {
      for (int top = 0; top <= 1; top++) {
        if (columns.admits(left + width)
            && (emptyRowsAbove == 0 ? rows.admits(top + height) : rows.filled == top + height)
            && isNumbering(left, top)) {
          corners.add(new Corner(left, top));
        }
      }
    }
    if (emptyRowsAbove > 0 && columns.admits(width) && height == emptyRowsAbove + rows.all) {
      corners.add(new Corner(0, -emptyRowsAbove));
    }
    return corners;
  }
}
