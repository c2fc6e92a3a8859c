package org.flatdevs.tools.events;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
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

/**
 * How a file is written, as its first lines show.
 *
 * @param above the lines before the header, or before the first row if there is none
 * @param header the names of the columns; none in a file of Cadmium or CD++
 */
record Dialect(
    Path file, Charset charset, char separator, List<String> above, List<String> header) {
  private static final int LINES_SEARCHED = 100;
  private static final String SEPARATORS = ",;\t| ";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\h]*");
  private static final Pattern HEADERLESS_ROW =
      Pattern.compile("\\h*[+-]?[\\d.][\\d.:eE+-]*(\\h.*)?");

  static Dialect of(Path file) throws IOException {
    Charset charset = Encodings.of(file);
    List<String> lines;
    try (BufferedReader in = new BufferedReader(new CheckedText(file, charset, false))) {
      lines = in.lines().limit(LINES_SEARCHED).toList();
    }
    String separators = SEPARATORS;
    for (int line = 0; line < lines.size(); line++) {
      Matcher declared = DECLARED.matcher(lines.get(line));
      if (declared.matches()) {
        separators = declared.group(1);
      }
      for (int i = 0; i < separators.length(); i++) {
        char separator = separators.charAt(i);
        List<String> cells = split(lines.get(line), separator);
        // A title may hold the word too, so it must be followed by a row or by nothing.
        if (isHeader(cells, separator)
            && leadsToRow(lines.subList(line + 1, lines.size()), separator, cells)) {
          return new Dialect(file, charset, separator, lines.subList(0, line), cells);
        }
      }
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

  private static boolean isHeader(List<String> cells, char separator) {
    boolean startsWithTime =
        !cells.isEmpty()
            && Columns.nameOf(cells.get(0)).equals("time")
            && !String.join("", cells).matches(".*[,;|].*");
    return separator == ' '
        ? startsWithTime
        : cells.size() > 1 && cells.stream().anyMatch(cell -> Columns.nameOf(cell).equals("time"));
  }

  private static boolean leadsToRow(List<String> below, char separator, List<String> header) {
    return below.stream()
        .filter(line -> !line.isBlank())
        .findFirst()
        .map(
            next ->
                SEPARATORS
                    .chars()
                    .noneMatch(
                        other ->
                            isHeader(split(next, (char) other), (char) other)
                                && !split(next, separator).equals(header)))
        .orElse(true);
  }

  /** The cells of one line, or none if its quotes do not match. */
  static List<String> split(String line, char separator) {
    try {
      return cells(
          reader(separator).ofSingleCsvRecord(separator == ' ' ? line.replace('\t', ' ') : line),
          separator);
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

  /** Without stray spaces. A run of spaces is one separator. */
  static List<String> cells(CsvRecord row, char separator) {
    List<String> cells = new ArrayList<>(row.getFieldCount());
    for (int i = 0; i < row.getFieldCount(); i++) {
      String cell = strip(row.getField(i));
      if (separator != ' ' || !cell.isEmpty()) {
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
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** Semicolons are what spreadsheets use where the decimal mark is a comma. */
  Numerals numerals() {
    return new Numerals(separator == ';' ? ',' : '.');
  }
}
