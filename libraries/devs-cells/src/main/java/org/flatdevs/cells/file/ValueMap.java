package org.flatdevs.cells.file;

import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.SpaceBuilder;

/**
 * Values that lie in rows and columns.
 *
 * @param stride how many numbers each row has, of which the first {@code columns} count
 * @param mayBeNumbered whether the first row or column may be a spreadsheet's numbering, and no
 *     data
 */
record ValueMap(
    TextFile file, Numbers numbers, int stride, int columns, int rows, boolean mayBeNumbered)
    implements CellValues.Content {
  @Override
  public Grid grid() {
    if ((columns > 2 && isFirstRowACount(0))
        || (rows > 2 && isFirstColumnACount(0))
        || (Math.min(rows, columns) > 2 && isFirstRowACount(1) && isFirstColumnACount(1))) {
      throw file.refusal(
          "its first row or column counts upwards, so it may be a heading and no data. Remove it,"
              + " or give the grid's shape yourself.");
    }
    return Grid.of(columns, rows);
  }

  private boolean isFirstRowACount(int from) {
    return counts(from, 1, columns - from);
  }

  private boolean isFirstColumnACount(int from) {
    return counts(from * stride, stride, rows - from);
  }

  private boolean counts(int start, int step, int length) {
    double first = mayBeNumbered && length > 0 ? numbers.get(start) : Double.NaN;
    return (first == 0 || first == 1)
        && IntStream.range(0, length).allMatch(i -> numbers.get(start + i * step) == first + i);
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
    int width = grid.length(0);
    int height = grid.size() / width;
    int left = columns - width;
    int top = rows - height;
    if (!((left == 0 || (left == 1 && (top == 0 || top == 1) && isFirstColumnACount(top)))
        && (top == 0 || (top == 1 && isFirstRowACount(left))))) {
      throw file.refusal(
          "it has "
              + columns
              + " columns and "
              + rows
              + " rows of values, but the grid needs "
              + width
              + " and "
              + height
              + ".");
    }
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double value = numbers.get((top + y) * stride + left + x);
        if (!Double.isNaN(value)) {
          action.accept(
              grid.rank() == 1
                  ? CellId.of(grid.origin(0) + x)
                  : CellId.of(grid.origin(0) + x, grid.origin(1) + y),
              value);
        }
      }
    }
  }
}
