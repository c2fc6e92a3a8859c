package org.flatdevs.cells.file;

import java.util.List;
import java.util.regex.Pattern;

/** The rows of a CSV file that is a map. */
final class MapRows implements CsvValues.Rows {
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+-]?[.,]?\\d\\H*");

  private final TextFile file;
  private final Numbers numbers;

  /** How many cells at the start of each row are no values. */
  private final int labels;

  private final int emptyRowsAbove;
  private final char separator;
  private int width;

  /** The columns up to the last one that has anything in it. */
  private int filledWidth;

  private int rows;

  /** The rows up to the last one that has anything in it. */
  private int filledRows;

  MapRows(TextFile file, int labels, int emptyRowsAbove, char separator) {
    this.file = file;
    this.labels = labels;
    this.emptyRowsAbove = emptyRowsAbove;
    this.separator = separator;
    numbers = new Numbers(file);
  }

  /** A row with a slip in it counts too, so that it is refused and not passed over as a title. */
  static boolean isData(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isBlank()).toList();
    return filled.isEmpty()
        || 2 * filled.stream().filter(Numbers::isValue).count() > filled.size()
        || STARTS_AS_NUMBER.matcher(Numbers.bare(filled.get(0))).matches();
  }

  /**
   * R and pandas leave an empty corner above the names of the rows, and name every column beside
   * it.
   */
  static boolean hasRowNames(List<String> header, List<String> row) {
    return header.size() > 1
        && row.size() > 1
        && header.get(0).isBlank()
        && countFilled(header) >= Math.max(1, countFilled(row) - 1)
        && !row.get(0).isBlank();
  }

  static long countFilled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  @Override
  public void add(List<String> cells, long line) {
    width = rows == 0 ? cells.size() - labels : width;
    int filled = cells.size() - labels;
    while (filled > 0 && cells.get(labels + filled - 1).isBlank()) {
      filled--;
    }
    if (filled > width || (filled > 0 && cells.size() - labels < filledWidth)) {
      throw file.refusal(
          line,
          "this row's length is "
              + (filled > width ? filled : cells.size() - labels)
              + ", but that of the rows above is "
              + (filled > width ? width : filledWidth)
              + ".");
    }
    for (int column = 0; column < width; column++) {
      numbers.add(column < filled ? cells.get(labels + column) : "", line);
    }
    rows++;
    filledWidth = Math.max(filledWidth, filled);
    // A row with a name belongs to the map even if it has no data.
    filledRows = filled > 0 || !cells.get(0).isBlank() ? rows : filledRows;
  }

  @Override
  public CellValues.Content finish() {
    numbers.requireOneReading(separator);
    return new ValueMap(
        file,
        numbers,
        new ValueMap.Extent(labels > 0 ? width : filledWidth, width),
        new ValueMap.Extent(filledRows, rows),
        emptyRowsAbove,
        labels == 0);
  }
}
