package org.flatdevs.cells.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The numbers of a file, as they are read. NaN stands for no data. It sees to it that a decimal
 * mark has only one reading.
 */
final class Numbers {
  private static final int MOST = 50_000_000;

  private static final Set<String> NO_DATA =
      Set.of(
          "",
          "na",
          "<na>",
          "n/a",
          "#n/a",
          "nan",
          "-nan",
          "-nan(ind)",
          "1.#qnan",
          "-1.#qnan",
          "-1.#ind",
          "null",
          "none");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d{1,4})?");

  /** Such as 1,234 and 1.234, whose mark may also part the thousands. */
  private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final TextFile file;
  private double[] values = new double[64];
  private int size;
  private char mark;
  private String firstMarked = "";
  private long firstMarkedLine;
  private boolean isMarkCertain;

  Numbers(TextFile file) {
    this.file = file;
  }

  static String bare(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u2212', '-').strip();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(bare(cell)).matches();
  }

  /** Whether a cell has a number, a truth value or a sign for no data. */
  static boolean isValue(String cell) {
    return isNumber(cell) || isNoData(bare(cell)) || isTruth(bare(cell));
  }

  private static boolean isNoData(String text) {
    return NO_DATA.contains(text.toLowerCase(Locale.ROOT));
  }

  private static boolean isTruth(String text) {
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
  }

  /** Most maps hold only these, which need no pattern. */
  private static boolean isShortAndWhole(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 10;
  }

  /** Reads an int, which numpy may write as 3.000e+00 and R as 1e+05. */
  static int parseWhole(String cell, char separator) {
    if (isShortAndWhole(cell)) {
      return Integer.parseInt(cell);
    }
    String text = bare(cell);
    boolean mayHaveThousands = separator == ';' && TWO_READINGS.matcher(text).matches();
    double value = isNumber(text) && !mayHaveThousands ? Double.parseDouble(text) : Double.NaN;
    if (value != (int) value) {
      throw new NumberFormatException(text);
    }
    return (int) value;
  }

  static void requireFew(long values, TextFile file) {
    if (values > MOST) {
      throw file.refusal("it has over 50 million values, which is the limit.");
    }
  }

  void add(String cell, long line) {
    requireFew(size + 1L, file);
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.min(MOST, 2 * size));
    }
    values[size++] = parse(cell, line);
  }

  double parse(String cell, long line) {
    if (isShortAndWhole(cell)) {
      return Integer.parseInt(cell);
    }
    String text = bare(cell);
    if (!NUMBER.matcher(text).matches()) {
      if (isTruth(text)) {
        return text.equalsIgnoreCase("true") ? 1 : 0;
      }
      if (isNoData(text)) {
        return Double.NaN;
      }
      throw file.refusal(line, TextFile.quote(text) + " is not a number.");
    }
    char own = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : 0;
    if (own != 0) {
      noteMark(own, text, line);
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    if (Double.isInfinite(value)) {
      throw file.refusal(line, TextFile.quote(text) + " is too large.");
    }
    return value;
  }

  private void noteMark(char own, String text, long line) {
    if (mark == 0) {
      mark = own;
      firstMarked = text;
      firstMarkedLine = line;
    } else if (own != mark) {
      throw file.refusal(
          line,
          TextFile.quote(text)
              + " has another decimal mark than "
              + TextFile.quote(firstMarked)
              + " on line "
              + firstMarkedLine
              + ". Use one mark, and none for thousands.");
    }
    isMarkCertain = isMarkCertain || !TWO_READINGS.matcher(text).matches();
  }

  /**
   * Comes after the last value of a CSV file. Where commas do not part the cells, a point too may
   * part thousands.
   */
  void requireOneReading(char separator) {
    if (mark != 0 && !isMarkCertain && (mark == ',' || separator == ';')) {
      throw file.refusal(
          firstMarkedLine,
          "the mark in "
              + TextFile.quote(firstMarked)
              + " may part decimals or thousands. Write no mark for thousands, or a fourth decimal"
              + " place.");
    }
  }

  int size() {
    return size;
  }

  double get(int position) {
    return values[position];
  }

  void setNoData(int position) {
    values[position] = Double.NaN;
  }
}
