package org.flatdevs.cells.file;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.SpaceBuilder;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file that lists cells, each with a value. */
final class ListRows implements CsvValues.Rows, CellValues.Content {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Pattern COORDINATES =
      Pattern.compile("[(\\[]?+\\h*+([^()\\[\\]]*+)[)\\]]?+");

  private final TextFile file;
  private final Numbers numbers;
  private final List<String> cells = new ArrayList<>();
  private long[] lines = new long[64];

  /** The column of names, or one for each coordinate. */
  private final int[] idColumns;

  private final int valueColumn;
  private final int width;

  ListRows(TextFile file, List<String> header, int line, @Nullable String column) {
    this.file = file;
    numbers = new Numbers(file);
    List<String> names = namesOf(header);
    width = names.size();
    List<String> ids =
        names.contains("cell")
            ? List.of("cell")
            : AXES.stream()
                .takeWhile(axis -> names.contains(axis) && !axis.equals(column))
                .toList();
    idColumns = ids.stream().mapToInt(names::indexOf).toArray();
    List<String> others =
        names.stream().filter(name -> !name.isEmpty() && !ids.contains(name)).toList();
    String wanted =
        column != null && (others.contains(nameOf(column)) || !others.equals(List.of("value")))
            ? nameOf(column)
            : others.size() == 1 ? others.get(0) : null;
    if (wanted == null
        || ids.isEmpty()
        || Collections.frequency(others, wanted) != 1
        || ids.stream().anyMatch(id -> Collections.frequency(names, id) > 1)) {
      throw file.refusal(
          line,
          "the header must name the cell once, and "
              + (column == null
                  ? "one column of values"
                  : "have one column " + TextFile.quote(column))
              + ". Its columns are: "
              + TextFile.brief(String.join(", ", header))
              + ".");
    }
    valueColumn = names.indexOf(wanted);
  }

  static boolean isHeader(List<String> cells) {
    List<String> names = namesOf(cells);
    return names.stream().filter(name -> !name.isEmpty()).count() > 1
        && cells.stream().noneMatch(Numbers::isNumber)
        && (names.contains("cell") || names.contains("x"));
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
    if (row.stream().allMatch(String::isBlank)) {
      return;
    }
    if (row.stream().skip(width).anyMatch(cell -> !cell.isBlank())
        || IntStream.of(idColumns).anyMatch(column -> column >= row.size())) {
      throw file.refusal(
          line,
          "it has "
              + row.size()
              + " cells, but the header has "
              + width
              + ". A cell such as (3,4) needs quotes where commas part the columns.");
    }
    numbers.add(valueColumn < row.size() ? row.get(valueColumn) : "", line);
    lines = cells.size() == lines.length ? Arrays.copyOf(lines, 2 * lines.length) : lines;
    lines[cells.size()] = line;
    if (idColumns.length > 1
        && IntStream.of(idColumns).anyMatch(column -> row.get(column).contains(","))) {
      throw file.refusal(line, "a coordinate must be a whole number.");
    }
    cells.add(
        IntStream.of(idColumns).mapToObj(column -> row.get(column).strip()).collect(joining(",")));
  }

  @Override
  public CellValues.Content finish(char separator) {
    if (cells.isEmpty()) {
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
    BitSet seen = new BitSet();
    for (int row = 0; row < cells.size(); row++) {
      CellId cell = space.grid().isPresent() ? coordinatesOf(row) : CellId.named(cells.get(row));
      int index = all.indexOf(cell);
      if (index < 0 || seen.get(index)) {
        throw file.refusal(
            lines[row],
            "the cell "
                + TextFile.brief(cell)
                + (index < 0 ? " is not in the space." : " is listed twice."));
      }
      seen.set(index);
      if (!Double.isNaN(numbers.get(row))) {
        action.accept(cell, numbers.get(row));
      }
    }
  }

  private CellId coordinatesOf(int row) {
    Matcher inner = COORDINATES.matcher(Numbers.bare(cells.get(row)));
    try {
      String[] parts = inner.matches() ? inner.group(1).split(",", -1) : new String[0];
      return CellId.of(
          Stream.of(parts)
              .mapToInt(part -> Integer.parseInt(part.strip().replaceFirst("\\.0{1,2}$", "")))
              .toArray());
    } catch (IllegalArgumentException unfit) {
      throw file.refusal(
          lines[row],
          TextFile.quote(cells.get(row)) + " does not give whole coordinates, as (3,-1) does.");
    }
  }
}
