package org.flatdevs.cells.file;

import java.util.List;

/** The rows of a CSV file that is a map. */
final class MapRows implements CsvValues.Rows {
  static final int MOST_COLUMNS = 1_000_000;

  private final TextFile file;
  private final Numbers numbers;

  /** How many cells at the start of each row are no values. */
  private final int labels;

  private int width;

  /** The columns up to the last one that has anything in it. */
  private int filledWidth;

  private int rows;

  /** The rows up to the last one that has anything in it. */
  private int filledRows;

  MapRows(TextFile file, List<String> above) {
    this.file = file;
    numbers = new Numbers(file);
    labels = namesColumns(above) ? 1 : 0;
  }

  /** A row with a slip in it counts too, so that it is refused and not passed over as a title. */
  static boolean isData(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isBlank()).toList();
    long values =
        filled.stream().filter(cell -> Numbers.isNumber(cell) || Numbers.isNoData(cell)).count();
    return !filled.isEmpty()
        && !namesColumns(cells)
        && (2 * values > filled.size()
            || Numbers.bare(filled.get(0)).matches("[+-]?[.,]?\\d[^\\h]*"));
  }

  /** Such a header has an empty corner above the names of the rows, as R and pandas write it. */
  static boolean namesColumns(List<String> cells) {
    return cells.size() > 1
        && cells.get(0).isBlank()
        && cells.stream()
            .skip(1)
            .noneMatch(cell -> Numbers.isNumber(cell) || Numbers.isNoData(cell));
  }

  @Override
  public void add(List<String> cells, long line) {
    width = rows == 0 ? cells.size() - labels : width;
    int filled = cells.size() - labels;
    while (filled > 0 && cells.get(labels + filled - 1).isBlank()) {
      filled--;
    }
    if (filled > width || (filled > 0 && cells.size() - labels < Math.max(1, filledWidth))) {
      throw file.refusal(
          line,
          "it has "
              + filled
              + " values, but the rows above have "
              + Math.max(filledWidth, Math.min(filled - 1, width))
              + ".");
    }
    for (int column = 0; column < width; column++) {
      numbers.add(column < filled ? cells.get(labels + column) : "", line);
    }
    rows++;
    filledWidth = Math.max(filledWidth, filled);
    filledRows = filled > 0 ? rows : filledRows;
  }

  @Override
  public CellValues.Content finish(char separator) {
    numbers.requireOneReading(separator);
    return new ValueMap(file, numbers, width, filledWidth, filledRows, true);
  }
}
