package org.flatdevs.tools.internal.events;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.FieldModifier;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * How a file is written, as its first lines show.
 *
 * @param above the lines before the header, or before the first row if there is none
 * @param header the names of the columns; none in a file of Cadmium or CD++
 */
record Dialect(
    Path file, Charset charset, char separator, List<String> above, List<String> header) {
  private static final int LINES_SEARCHED = 100;
  static final String SEPARATORS = ",;\t| ";
  private static final Pattern TIME =
      Pattern.compile("[+\\-\u2212]?[.,]?\\d[\\d.,:]*([eE][+-]?\\d+)?|\\d+/\\d+");

  /** Tells an empty cell in quotes from the gap between two spaces. No file may hold it. */
  private static final String QUOTED_EMPTY = "\0";

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\h]*");
  private static final Pattern HEADERLESS_ROW =
      Pattern.compile("\\h*([+-]?[\\d.][\\d.:eE+-]*|\\d+/\\d+)(\\h.*)?");

  static Dialect of(Path file) throws IOException {
    Charset charset = Encodings.of(file);
    List<String> lines;
    try (BufferedReader in = new BufferedReader(new CheckedText(file, charset, false))) {
      lines = in.lines().limit(LINES_SEARCHED).toList();
    }
    Dialect headed = lastHeader(file, charset, lines);
    if (headed != null) {
      return headed;
    }
    Optional<String> first = lines.stream().filter(line -> !line.isBlank()).findFirst();
    if (first.isEmpty() && lines.size() < LINES_SEARCHED) {
      throw new Mistake(file + ": the file is empty.");
    }
    if (first.isPresent() && !HEADERLESS_ROW.matcher(first.get()).matches()) {
      throw new Mistake(
              Mistake.quote(first.get())
                  + " is neither a header that names a time column, nor a time and a value with a"
                  + " space between.")
          .at(file + ":" + (lines.indexOf(first.get()) + 1));
    }
    return new Dialect(file, charset, ' ', List.of(), List.of());
  }

  /** A title may hold the word "time" too, so the header is the last such line before a row. */
  private static @Nullable Dialect lastHeader(Path file, Charset charset, List<String> lines) {
    Dialect found = null;
    String separators = SEPARATORS;
    for (int line = 0; line < lines.size(); line++) {
      String text = lines.get(line);
      if (found != null && found.endsTitles(text)) {
        break;
      }
      Matcher declared = DECLARED.matcher(text);
      separators = declared.matches() ? declared.group(1) : separators;
      for (int i = 0; i < separators.length(); i++) {
        char separator = separators.charAt(i);
        List<String> cells = split(text, separator);
        if (isHeader(cells, separator) && !HEADERLESS_ROW.matcher(text).matches()) {
          found = new Dialect(file, charset, separator, lines.subList(0, line), cells);
          break;
        }
      }
    }
    return found;
  }

  /** A row, the start of one whose quoted cell runs on, or this header again. */
  private boolean endsTitles(String line) {
    List<String> cells = split(line, separator);
    return isTimed(line) || cells.equals(header) || (cells.isEmpty() && isTimed(line + '"'));
  }

  private static boolean isHeader(List<String> cells, char separator) {
    return separator == ' '
        ? timeColumn(cells) == 0 && !String.join("", cells).matches(".*[,;|].*")
        : timeColumn(cells) >= 0 && cells.size() > 1;
  }

  private static int timeColumn(List<String> header) {
    return header.stream().map(Columns::nameOf).toList().indexOf("time");
  }

  /** Whether a line has something like a time where the header says, and more besides. */
  boolean isTimed(String line) {
    List<String> cells = split(line, separator);
    return TIME.matcher(Columns.cell(cells, timeColumn(header))).matches()
        && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1;
  }

  /** The cells of one line, or none if its quotes do not match. */
  static List<String> split(String line, char separator) {
    String text = separator == ' ' ? line.replace('\t', ' ') : line;
    try {
      return reader(separator).build(handler(), text).stream()
          .findFirst()
          .map(row -> cells(row, separator))
          .orElse(List.of());
    } catch (CsvParseException notARow) {
      return List.of();
    }
  }

  static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(true)
        .allowUnclosedQuote(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .maxBufferSize(2 * CheckedText.LONGEST_LINE);
  }

  static CsvRecordHandler handler() {
    return CsvRecordHandler.of(
        handler ->
            handler
                .maxFields(CheckedText.LONGEST_LINE + 1)
                .maxFieldSize(CheckedText.LONGEST_LINE)
                .maxRecordSize(CheckedText.LONGEST_LINE)
                .fieldModifier(
                    new FieldModifier() {
                      @Override
                      public String modify(long line, int column, boolean quoted, String cell) {
                        return quoted && strip(cell).isEmpty() ? QUOTED_EMPTY : cell;
                      }
                    }));
  }

  /** Without stray spaces. A run of spaces is one separator. */
  static List<String> cells(CsvRecord row, char separator) {
    List<String> cells = new ArrayList<>(row.getFieldCount());
    for (int i = 0; i < row.getFieldCount(); i++) {
      String cell = strip(row.getField(i));
      if (separator != ' ' || !cell.isEmpty() || row.getField(i).equals(QUOTED_EMPTY)) {
        cells.add(cell);
      }
    }
    return cells;
  }

  private static String strip(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isStray(cell.charAt(start))) {
      start++;
    }
    while (start < end && isStray(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** Spaces of any width, and the end-of-file mark of old Windows programs. */
  private static boolean isStray(char c) {
    return Character.isWhitespace(c)
        || c == 0
        || c == '\u001a'
        || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** Semicolons are what spreadsheets use where the decimal mark is a comma. */
  Numerals numerals() {
    return new Numerals(separator == ';' ? ',' : '.');
  }
}
