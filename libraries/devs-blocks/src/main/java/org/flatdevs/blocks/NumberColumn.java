package org.flatdevs.blocks;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one column of numbers from a text file, as people and spreadsheets save it. */
final class NumberColumn {
  private static final int MOST_VALUES = 1_000_000;
  private static final int MOST_BYTES = 64 << 20;

  /** A title and the header must lie within this many lines. */
  private static final int MOST_HEADING = 100;

  /** Such as 1,234, whose mark may also part the thousands. */
  private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /**
   * A line that is no title or header: it starts as a number does, or is what programs write for a
   * missing one.
   */
  private static final Pattern DATA =
      Pattern.compile(
          "[\\h\"'(<>=~]*+([-+\u2212]?[.,]?\\p{Nd}.*|#[A-Z/0]+[!?]?\\h*|(?i:[-+]?(nan|inf|infinity|n/?a|null))[\\h\"]*)",
          Pattern.DOTALL);

  /** A unit in brackets at the end of a name. */
  private static final String UNIT = "(?<=\\S)[(\\[][^()\\[\\]]*[)\\]]$";

  private final Path file;
  private final @Nullable String name;
  private final List<Double> values = new ArrayList<>();

  private char separator;
  private int column;

  /** The number of cells in the header, or 1 if there is none. */
  private int width = 1;

  private boolean hasHeader;
  private String firstWithComma = "";
  private boolean hasPoint;
  private boolean isCommaCertain;

  private NumberColumn(Path file, @Nullable String name) {
    this.file = file;
    this.name = name;
  }

  /** Gives the numbers in rising order. */
  static List<Double> read(Path file, @Nullable String name) {
    NumberColumn reader = new NumberColumn(file, name);
    try {
      reader.readAll(textOf(file));
    } catch (IOException | CsvParseException failure) {
      throw new IllegalArgumentException(
          file + ": " + requireNonNullElse(failure.getCause(), failure).getMessage(), failure);
    }
    Collections.sort(reader.values);
    return List.copyOf(reader.values);
  }

  private static String textOf(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException failure) {
      throw new IllegalArgumentException(
          "Cannot read "
              + file
              + ": "
              + (failure instanceof NoSuchFileException ? "there is no such file." : failure),
          failure);
    }
    if (bytes.length > MOST_BYTES) {
      throw new IllegalArgumentException(file + ": it is over 64 MB.");
    }
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(StandardCharsets.UTF_8) && text.indexOf('\uFFFD') >= 0) {
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    return text.replaceFirst("^\uFEFF", "");
  }

  /** Without a mark, the zero bytes of the first letter show UTF-16 and UTF-32. */
  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private void readAll(String text) throws IOException {
    long header = findHeader(text.lines().limit(MOST_HEADING).toList());
    try (CsvReader<CsvRecord> rows = rowsOf(withoutHeading(text, header))) {
      for (CsvRecord row : rows) {
        if (!row.getFields().stream().allMatch(String::isBlank)) {
          add(row);
        }
      }
    }
    if (values.isEmpty()) {
      throw new IllegalArgumentException(file + ": it has no numbers.");
    }
    if (!firstWithComma.isEmpty()
        && (hasPoint || !isCommaCertain || (!hasHeader && separator == ';'))) {
      throw new IllegalArgumentException(
          file
              + firstWithComma
              + " has a comma that may part decimals, thousands or columns. Write decimal points"
              + " and no thousands separators, or give the column a header.");
    }
  }

  /**
   * Empties the heading and the remarks. Below the header, a remark needs a space after its #,
   * since #N/A is a cell.
   */
  private static String withoutHeading(String text, long header) {
    return Stream.concat(
            Stream.generate(() -> "").limit(header),
            text.lines()
                .skip(header)
                .map(line -> line.startsWith("# ") || line.equals("#") ? "" : line))
        .collect(joining("\n"));
  }

  private CsvReader<CsvRecord> rowsOf(String text) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowUnclosedQuote(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .ofCsvRecord(text);
  }

  /** Gives the number of the header's line, or 0 if there is none. */
  private int findHeader(List<String> lines) {
    int header = 0;
    for (int line = 0;
        line < lines.size() && (name != null || !DATA.matcher(lines.get(line)).matches());
        line++) {
      String text = lines.get(line);
      if ((text.startsWith("# ") && (name == null || !loose(text).contains(loose(name))))
          || text.matches("[\\h,;|]*")) {
        continue;
      }
      separator = separatorIn(text);
      List<String> cells =
          Stream.of(text.split(Pattern.quote(String.valueOf(separator)), -1))
              .map(NumberColumn::loose)
              .toList();
      if (name != null && !matching(cells).isEmpty()) {
        return takeHeader(text, line + 1);
      }
      if (name == null
          && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
          && text.matches(".*[,;|\t]\\h*[-+]?[.,]?\\d.*")) {
        throw severalColumns(line + 1);
      }
      if (name == null && header > 0 && text.matches(".*\\d\\h*")) {
        break; // Below a heading, such a line is a value with a word before it.
      }
      header = line + 1;
    }
    if (name != null) {
      throw new IllegalArgumentException(
          file + ": none of its first 100 lines has a column " + Call.quote(name) + ".");
    }
    separator = ';';
    return header == 0 ? 0 : takeHeader(lines.get(header - 1), header);
  }

  private int takeHeader(String text, int line) {
    separator = separatorIn(text);
    List<String> cells =
        rowsOf(text).stream()
            .flatMap(row -> row.getFields().stream())
            .map(NumberColumn::loose)
            .toList();
    List<String> wanted = matching(cells);
    if (wanted.size() != 1) {
      throw name == null
          ? severalColumns(line)
          : new IllegalArgumentException(
              file + ":" + line + ": it must have one column " + Call.quote(name) + ".");
    }
    hasHeader = true;
    column = cells.indexOf(wanted.get(0));
    width = cells.size();
    return line;
  }

  /**
   * The names that may be the wanted column's. One that is asked for without a unit may have any.
   */
  private List<String> matching(List<String> cells) {
    if (name == null) {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
    String wanted = loose(name);
    return cells.stream()
        .filter(
            cell -> (cells.contains(wanted) ? cell : cell.replaceFirst(UNIT, "")).equals(wanted))
        .toList();
  }

  private IllegalArgumentException severalColumns(long line) {
    return new IllegalArgumentException(
        file
            + ":"
            + line
            + ": it has several columns. Give it a header, and name one as column=NAME.");
  }

  /** A header of one name has no separator, so a comma below it is free to part decimals. */
  private static char separatorIn(String header) {
    String bare = header.replaceAll("\"[^\"]*\"", "");
    return "\t;,|"
        .chars()
        .filter(mark -> bare.indexOf(mark) >= 0)
        .mapToObj(mark -> (char) mark)
        .findFirst()
        .orElse(';');
  }

  /** A name without its quotes, its letter case and its spacing. */
  private static String loose(String name) {
    return name.replaceAll("^#|[\"\\h_-]", "").toLowerCase(Locale.ROOT);
  }

  private void add(CsvRecord row) {
    String place = ":" + row.getStartingLineNumber() + ": ";
    if (row.getFields().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
      throw hasHeader
          ? new IllegalArgumentException(file + place + "it has more cells than the header.")
          : severalColumns(row.getStartingLineNumber());
    }
    if (column > 0
        && row.getField(0).strip().matches("(?i)(grand |sub ?)?totals?:?|sum|average|mean")) {
      throw new IllegalArgumentException(file + place + "this row sums up the others. Remove it.");
    }
    String cell =
        column < row.getFieldCount() ? row.getField(column).replaceAll("^\\h+|\\h+$", "") : "";
    String plain = cell.replace(',', '.').replace('\u2212', '-');
    if (!Call.isNumber(plain)
        || plain.matches("(?i).*inf.*")
        || Double.isInfinite(Double.parseDouble(plain))) {
      throw new IllegalArgumentException(
          file + place + Call.quote(cell) + " is not a finite number.");
    }
    if (values.size() == MOST_VALUES) {
      throw new IllegalArgumentException(file + place + "it has more than a million numbers.");
    }
    values.add(Double.parseDouble(plain));
    hasPoint |= cell.contains(".");
    if (cell.contains(",")) {
      firstWithComma = firstWithComma.isEmpty() ? place + Call.quote(cell) : firstWithComma;
      isCommaCertain |= !TWO_READINGS.matcher(cell).matches();
    }
  }
}
