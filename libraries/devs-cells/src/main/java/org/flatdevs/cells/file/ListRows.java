package org.flatdevs.cells.file;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.SpaceBuilder;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file that lists cells, each with a value. */
final class ListRows implements CsvValues.Rows, CellValues.Content {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final TextFile file;
  private final Numbers numbers;
  private final char separator;

  /**
   * The cells as they are written, end to end. A string for each would take five times the room.
   */
  private final StringBuilder cells = new StringBuilder();

  /** For each row, where its cell ends in {@link #cells}. */
  private int[] ends = new int[64];

  private int[] lines = new int[64];

  /** The column of names, or one for each coordinate. */
  private final int[] idColumns;

  private final int valueColumn;
  private final int lastColumnRead;
  private final int width;

  ListRows(TextFile file, List<String> header, int line, @Nullable String column, char separator) {
    this.file = file;
    this.separator = separator;
    numbers = new Numbers(file);
    List<String> names = namesOf(header);
    width = names.size();
    String asked = column == null ? "value" : nameOf(column);
    // GDAL calls the value z.
    String axisOfValues = asked.equals("value") && names.equals(AXES) ? "z" : asked;
    List<String> ids =
        names.contains("cell")
            ? List.of("cell")
            : AXES.stream()
                .takeWhile(axis -> names.contains(axis) && !axis.equals(axisOfValues))
                .toList();
    if (ids.isEmpty() || ids.stream().anyMatch(id -> Collections.frequency(names, id) > 1)) {
      throw refusalOf(
          header,
          line,
          "one column \"cell\", or one each of \"x\", \"y\" and \"z\" as far as the grid has them");
    }
    List<String> others =
        names.stream().filter(name -> !name.isEmpty() && !ids.contains(name)).toList();
    String wanted =
        others.size() == 1 && (asked.equals("value") || others.contains("value"))
            ? others.get(0)
            : asked;
    if (Collections.frequency(others, wanted) != 1) {
      throw refusalOf(
          header,
          line,
          column == null
              ? "one column of values, unless a column is asked for by name"
              : "one column " + TextFile.quote(column));
    }
    idColumns = ids.stream().mapToInt(names::indexOf).toArray();
    valueColumn = names.indexOf(wanted);
    lastColumnRead = IntStream.of(idColumns).reduce(valueColumn, Math::max);
  }

  private IllegalArgumentException refusalOf(List<String> header, int line, String need) {
    return file.refusal(
        line,
        "the header must have "
            + need
            + ". Its columns are: "
            + TextFile.brief(String.join(", ", header))
            + ".");
  }

  /** A list by row and column counts too, so that it is refused and not taken for a map. */
  static boolean isHeader(List<String> cells) {
    if (cells.stream().filter(Numbers::isNumber).count() > cells.size() - 2) {
      return false;
    }
    List<String> names = namesOf(cells);
    return names.stream().filter(name -> !name.isEmpty()).count() > 1
        && (names.contains("cell")
            || (names.contains("x")
                && (names.contains("y") || cells.stream().noneMatch(Numbers::isNumber)))
            || (names.contains("row") && (names.contains("col") || names.contains("column"))));
  }

  private static List<String> namesOf(List<String> header) {
    return header.stream().map(ListRows::nameOf).toList();
  }

  /** A name without a unit in brackets, its letter case and its spacing. */
  private static String nameOf(String cell) {
    return Spelling.loose(
        Numbers.bare(cell)
            .replaceFirst("^#", "")
            .replaceFirst("(?<=.)[(\\[][^()\\[\\]]*[)\\]]$", ""));
  }

  @Override
  public void add(List<String> row, long line) {
    int filled = row.size();
    while (filled > 0 && row.get(filled - 1).isBlank()) {
      filled--;
    }
    if (filled == 0) {
      return;
    }
    if (filled > width || row.size() <= lastColumnRead) {
      throw file.refusal(
          line,
          "this row's length is "
              + row.size()
              + ", but that of the header is "
              + width
              + "."
              + (filled > width && separator == ','
                  ? " A cell such as (3,4) or 2,5 needs quotes where commas part the columns."
                  : ""));
    }
    int next = numbers.size();
    numbers.add(row.get(valueColumn), line);
    if (next == lines.length) {
      lines = Arrays.copyOf(lines, 2 * next);
      ends = Arrays.copyOf(ends, 2 * next);
    }
    for (int axis = 0; axis < idColumns.length; axis++) {
      String part = row.get(idColumns[axis]).strip();
      if (idColumns.length > 1 && part.contains(",")) {
        throw file.refusal(line, TextFile.quote(part) + " is not a whole coordinate.");
      }
      cells.append(axis == 0 ? "" : ",").append(part);
    }
    lines[next] = (int) line;
    ends[next] = cells.length();
  }

  @Override
  public CellValues.Content finish() {
    if (numbers.size() == 0) {
      throw file.refusal("it lists no cell below its header.");
    }
    numbers.requireOneReading(separator);
    return this;
  }

  @Override
  public Grid grid() {
    throw file.refusal("it is a list of cells, which gives no shape.");
  }

  @Override
  public void forEach(SpaceBuilder<?, ?> space, ObjDoubleConsumer<CellId> action) {
    List<CellId> all = space.cells();
    boolean isGrid = space.grid().isPresent();
    BitSet seen = new BitSet();
    for (int row = 0; row < numbers.size(); row++) {
      String written = cells.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
      CellId cell = isGrid ? coordinatesOf(written, lines[row]) : CellId.named(written);
      int index = all.indexOf(cell);
      if (index < 0 || seen.get(index)) {
        throw file.refusal(
            lines[row],
            "the cell "
                + (isGrid ? TextFile.brief(cell) : TextFile.quote(written))
                + (index >= 0
                    ? " is listed twice."
                    : isGrid
                        ? " is not in the grid, which runs from "
                            + all.get(0)
                            + " to "
                            + all.get(all.size() - 1)
                            + "."
                        : " is not in the graph."));
      }
      seen.set(index);
      if (!Double.isNaN(numbers.get(row))) {
        action.accept(cell, numbers.get(row));
      }
    }
  }

  private CellId coordinatesOf(String written, int line) {
    String text = Numbers.bare(written);
    boolean hasBrackets =
        (text.startsWith("(") && text.endsWith(")"))
            || (text.startsWith("[") && text.endsWith("]"));
    String[] parts = (hasBrackets ? text.substring(1, text.length() - 1) : text).split(",", -1);
    try {
      int[] coordinates = new int[parts.length];
      Arrays.setAll(coordinates, axis -> Numbers.parseWhole(parts[axis], separator));
      return CellId.of(coordinates);
    } catch (IllegalArgumentException unfit) {
      throw file.refusal(
          line, TextFile.quote(written) + " does not give whole coordinates, as (3,-1) does.");
    }
  }
}
