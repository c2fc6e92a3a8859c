package org.flatdevs.cells.file;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the values of a CSV file start, how its cells are parted, and whether it is a map or
 * a list.
 */
final class CsvValues {
  /** A title and a header must lie within this many lines. */
  private static final int MOST_HEADING = 100;

  private static final String SEPARATORS = "\t;|, ";

  /** Takes the rows of a file. */
  interface Rows {
    void add(List<String> cells, long line);

    CellValues.Content finish(char separator);
  }

  private final TextFile file;

  CsvValues(TextFile file) {
    this.file = file;
  }

  CellValues.Content read(@Nullable String column) throws IOException {
    try (BufferedReader text = file.open()) {
      String above = "";
      for (int line = 1; line <= MOST_HEADING; line++) {
        String row = text.readLine();
        if (row == null) {
          break;
        }
        char separator = separatorOf(row);
        List<String> cells = split(row, separator);
        if (ListRows.isHeader(cells)) {
          return readRows(line, separator, new ListRows(file, cells, line, column));
        }
        if (isRemark(row) || cells.stream().allMatch(String::isBlank)) {
          continue;
        }
        if (MapRows.isData(cells)
            || (MapRows.namesColumns(split(above, separator))
                && MapRows.isData(cells.subList(1, cells.size())))) {
          return readRows(line - 1, separator, new MapRows(file, split(above, separator)));
        }
        above = row;
      }
    }
    throw file.refusal(
        "none of its first 100 lines is a row of numbers, or a header with the column \"cell\" or"
            + " \"x\".");
  }

  private static boolean isRemark(String row) {
    return row.startsWith("# ") || row.equals("#");
  }

  private static char separatorOf(String row) {
    String bare = row.replaceAll("\"[^\"]*\"", "").strip();
    return (char)
        SEPARATORS
            .chars()
            .filter(mark -> (mark == '\t' ? row : bare).indexOf(mark) >= 0)
            .findFirst()
            .orElse(';');
  }

  private static List<String> split(String row, char separator) {
    try (Stream<CsvRecord> rows =
        reader(separator).allowUnclosedQuote(true).ofCsvRecord(row).stream()) {
      return rows.findFirst().map(first -> cellsOf(first, separator)).orElse(List.of());
    } catch (CsvParseException title) {
      return List.of("?");
    }
  }

  private static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
  }

  private static List<String> cellsOf(CsvRecord row, char separator) {
    return separator == ' '
        ? row.getFields().stream().filter(cell -> !cell.isEmpty()).toList()
        : row.getFields();
  }

  private CellValues.Content readRows(int skipped, char separator, Rows rows) throws IOException {
    long line = skipped;
    try (BufferedReader text = file.open()) {
      for (int left = skipped; left > 0; left--) {
        text.readLine();
      }
      CsvRecordHandler wide = CsvRecordHandler.of(limits -> limits.maxFields(MapRows.MOST_COLUMNS));
      for (CsvRecord row : reader(separator).allowUnclosedQuote(false).build(wide, text)) {
        line = skipped + row.getStartingLineNumber();
        List<String> cells = cellsOf(row, separator);
        if (!cells.isEmpty()
            && !isRemark(cells.get(0))
            && !(cells.size() == 1 && cells.get(0).replace('\u001a', ' ').isBlank())) {
          rows.add(cells, line);
        }
      }
    } catch (CsvParseException broken) {
      throw file.refusal(
          line + 1,
          String.valueOf(requireNonNullElse(broken.getCause(), broken).getMessage())
              .replaceFirst(" in record starting at line \\d+", ""));
    }
    return rows.finish(separator);
  }
}
