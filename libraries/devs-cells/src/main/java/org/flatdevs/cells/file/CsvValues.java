package org.flatdevs.cells.file;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the values of a CSV file start, how its cells are parted, and whether it is a map or
 * a list.
 */
final class CsvValues {
  /** A title and a header must lie within this many lines. */
  private static final int MOST_HEADING = 1000;

  private static final int MOST_COLUMNS = 1_000_000;
  private static final int LONGEST_LINE = 32_000_000;
  private static final String SEPARATORS = "\t;|, ";

  /** Takes the rows of a file. */
  interface Rows {
    void add(List<String> cells, long line);

    CellValues.Content finish();
  }

  private record Line(int number, String text) {}

  private final TextFile file;

  CsvValues(TextFile file) {
    this.file = file;
  }

  CellValues.Content read(@Nullable String column) throws IOException {
    long filledLines = countFilledLines();
    try (BufferedReader text = file.open()) {
      String above = "";
      int emptyRows = 0;
      Line next = lineAfter(0, text);
      while (next != null && next.number <= MOST_HEADING) {
        Line line = next;
        next = lineAfter(line.number, text);
        // numpy writes a header as a remark.
        String row = isRemark(line.text) ? line.text.substring(1).strip() : line.text;
        char separator = separatorOf(row);
        if (row.chars().filter(mark -> mark == separator).count() >= MOST_COLUMNS) {
          throw file.refusal(line.number, "it has over a million columns, which is the limit.");
        }
        List<String> cells = split(row, separator);
        if (ListRows.isHeader(cells) && heads(line, cells.size(), separator, next)) {
          Numbers.requireFew(filledLines - 1, file);
          return readRows(
              line.number, separator, new ListRows(file, cells, line.number, column, separator));
        }
        if (isRemark(line.text)) {
          continue;
        }
        filledLines--;
        if (cells.stream().allMatch(String::isBlank)) {
          emptyRows++;
          continue;
        }
        List<String> names = split(above, separator);
        int labels = MapRows.hasRowNames(names, cells) ? 1 : 0;
        if (MapRows.isData(cells.subList(labels, cells.size()))
            && !isTitle(cells, separator, next)) {
          Numbers.requireFew((filledLines + 1) * (cells.size() - labels), file);
          // An empty row below a title is only spacing.
          boolean isSpacing = !above.isEmpty() && MapRows.countFilled(names) < cells.size();
          return readRows(
              line.number - 1,
              separator,
              new MapRows(file, labels, isSpacing ? 0 : emptyRows, separator));
        }
        above = row;
        emptyRows = 0;
      }
      throw file.refusal(
          (next == null ? "it has no" : "its first 1,000 lines have no")
              + " row of numbers, and no header with the column \"cell\" or \"x\" beside a column"
              + " of values.");
    }
  }

  /**
   * Counts the lines that are neither blank nor remarks. This is many times faster than reading
   * their values, so a file that is past a limit is refused early.
   */
  private long countFilledLines() throws IOException {
    long filled = 0;
    int length = 0;
    boolean hasStarted = false;
    char[] block = new char[8192];
    try (Reader text = file.open()) {
      for (int size = text.read(block); size >= 0; size = text.read(block)) {
        for (int i = 0; i < size; i++) {
          if (block[i] == '\n' || block[i] == '\r') {
            length = 0;
            hasStarted = false;
          } else if (++length > LONGEST_LINE) {
            throw file.refusal("it has a line of over 32 million characters, which is the limit.");
          } else if (!hasStarted && block[i] > ' ') {
            hasStarted = true;
            filled += block[i] == '#' ? 0 : 1;
          }
        }
      }
    }
    return filled;
  }

  /** The next line that is not blank. Tabs count as text, since they may part empty cells. */
  private static @Nullable Line lineAfter(int number, BufferedReader text) throws IOException {
    int next = number + 1;
    for (String row = text.readLine(); row != null; row = text.readLine(), next++) {
      if (!row.isBlank() || row.indexOf('\t') >= 0) {
        return new Line(next, row);
      }
    }
    return null;
  }

  /**
   * A title or a remark may have the word "cell" or "x" too, but the line below does not fit it.
   */
  private static boolean heads(Line line, int columns, char separator, @Nullable Line next) {
    if (next == null) {
      return true;
    }
    if (separator != ' ' && !isRemark(line.text)) {
      return true;
    }
    List<String> below = split(next.text, separator);
    return !isRemark(next.text)
        && !ListRows.isHeader(below)
        && (below.size() == columns || below.size() == columns + 1)
        && below.stream().noneMatch(cell -> cell.endsWith(",") || cell.endsWith(";"));
  }

  /** Such as "2024 survey", above rows that are not parted by spaces. */
  private static boolean isTitle(List<String> cells, char separator, @Nullable Line next) {
    return separator == ' '
        && next != null
        && separatorOf(next.text) != ' '
        && !cells.stream().allMatch(Numbers::isValue);
  }

  private static boolean isRemark(String row) {
    return row.startsWith("# ") || row.equals("#");
  }

  /** A row of one cell gets the semicolon, which no number holds. */
  private static char separatorOf(String row) {
    String bare = row.replaceAll("\"[^\"]*\"", "_").strip();
    return (char)
        SEPARATORS
            .chars()
            .filter(mark -> (mark == '\t' ? row : bare).indexOf(mark) >= 0)
            .findFirst()
            .orElse(';');
  }

  private static List<String> split(String row, char separator) {
    try (Stream<CsvRecord> rows =
        reader(separator).allowUnclosedQuote(true).build(wideRows(), row).stream()) {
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

  private static CsvRecordHandler wideRows() {
    return CsvRecordHandler.of(limits -> limits.maxFields(MOST_COLUMNS));
  }

  private static List<String> cellsOf(CsvRecord row, char separator) {
    return separator == ' '
        ? row.getFields().stream().filter(cell -> !cell.isEmpty()).toList()
        : row.getFields();
  }

  /** A lone pair of quotes is not such a line: it is how a map of one column shows no data. */
  private static boolean isBlankLine(List<String> cells) {
    return cells.isEmpty()
        || (cells.size() == 1
            && !cells.get(0).isEmpty()
            && cells.get(0).replace('\u001a', ' ').isBlank());
  }

  private CellValues.Content readRows(int skipped, char separator, Rows rows) throws IOException {
    long line = skipped;
    try (BufferedReader text = file.open()) {
      for (int left = skipped; left > 0; left--) {
        text.readLine();
      }
      for (CsvRecord row : reader(separator).allowUnclosedQuote(false).build(wideRows(), text)) {
        line = skipped + row.getStartingLineNumber();
        List<String> cells = cellsOf(row, separator);
        if (!isBlankLine(cells) && !isRemark(cells.get(0))) {
          rows.add(cells, line);
        }
      }
    } catch (CsvParseException broken) {
      throw file.refusal(
          line + 1,
          "this is not valid CSV: "
              + String.valueOf(requireNonNullElse(broken.getCause(), broken).getMessage())
                  .replaceFirst("(?s)( in record starting| \\(record starting| at line).*", "")
              + ".");
    }
    return rows.finish();
  }
}
