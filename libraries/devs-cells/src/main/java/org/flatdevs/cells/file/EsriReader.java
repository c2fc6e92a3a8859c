package org.flatdevs.cells.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ESRI ASCII grid: some keys with their values, and then the rows from the top, however
 * their lines are broken.
 */
final class EsriReader {
  private static final List<String> KEYS =
      List.of(
          "ncols",
          "nrows",
          "xllcorner",
          "xllcenter",
          "yllcorner",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  /** The format's own default. */
  private static final double NO_DATA = -9999;

  /** An infinity, or the largest double rounded up to 15 digits as R writes it. */
  private static final Pattern BEYOND_DOUBLES =
      Pattern.compile("(?i)[+-]?(inf|infinity|1\\.#inf|1[.,]79\\d*e\\+?308)");

  private final TextFile file;
  private final Numbers numbers;
  private final Map<String, Double> header = new HashMap<>();

  /** The mark for no data, if it is too large to be compared as a number. */
  private @Nullable String noDataWord;

  EsriReader(TextFile file) {
    this.file = file;
    numbers = new Numbers(file);
  }

  static boolean recognises(TextFile file) throws IOException {
    try (BufferedReader text = file.open()) {
      char[] start = new char[4096];
      int length = Math.max(0, text.read(start));
      return Pattern.compile("(?im)^\\h*n(cols|rows)(\\h+\\S|[,;:=]\\h*\\d)")
          .matcher(new String(start, 0, length))
          .find();
    }
  }

  ValueMap read() throws IOException {
    try (Reader text = file.open()) {
      Words words = new Words(file, text);
      while (words.hasWord() && !isValue(words.word())) {
        readKey(words);
      }
      int columns = lengthOf("ncols", words.line());
      int rows = lengthOf("nrows", words.line());
      Numbers.requireFew((long) columns * rows, file);
      readValues(words, columns, rows);
      dropNoData(header.getOrDefault("nodata_value", NO_DATA));
      return new ValueMap(
          file,
          numbers,
          new ValueMap.Extent(columns, columns),
          new ValueMap.Extent(rows, rows),
          0,
          false);
    }
  }

  private boolean isValue(String word) {
    return Numbers.isValue(word) || word.equalsIgnoreCase(noDataWord);
  }

  private void readKey(Words words) throws IOException {
    long line = words.line();
    String key = words.word().toLowerCase(Locale.ROOT);
    if (!KEYS.contains(key)) {
      throw file.refusal(
          line,
          TextFile.quote(words.word())
              + " is neither a number nor one of the keys "
              + String.join(", ", KEYS)
              + ".");
    }
    words.advance();
    String value = words.line() == line ? words.word() : "";
    words.advance();
    if (value.isEmpty() || (words.hasWord() && words.line() == line) || header.containsKey(key)) {
      throw file.refusal(line, "the key " + key + " must be given once, with one value.");
    }
    if (key.equals("nodata_value") && BEYOND_DOUBLES.matcher(value).matches()) {
      noDataWord = value;
      header.put(key, value.startsWith("-") ? -Double.MAX_VALUE : Double.MAX_VALUE);
    } else {
      // Some programs write the header with another decimal mark than the values.
      header.put(key, new Numbers(file).parse(value, line));
    }
  }

  private void readValues(Words words, int columns, int rows) throws IOException {
    int wanted = columns * rows;
    long line = words.line();
    long firstOddLine = 0;
    int lines = 0;
    boolean fitsSwapped = columns != rows && Math.min(columns, rows) > 1;
    while (words.hasWord()) {
      line = words.line();
      int start = numbers.size();
      for (; words.hasWord() && words.line() == line; words.advance()) {
        if (numbers.size() == wanted) {
          throw file.refusal(
              line, "it has more than the " + wanted + " values that ncols and nrows give.");
        }
        numbers.add(words.word().equalsIgnoreCase(noDataWord) ? "" : words.word(), line);
      }
      lines++;
      fitsSwapped &= numbers.size() - start == rows;
      firstOddLine = firstOddLine == 0 && numbers.size() - start != columns ? line : firstOddLine;
    }
    // Lines may be broken anywhere, but one line for each row shows that they were meant as rows.
    if (lines == rows && firstOddLine > 0) {
      throw file.refusal(
          firstOddLine, "this row does not have the " + columns + " values that ncols gives.");
    }
    if (numbers.size() < wanted) {
      throw file.refusal(
          line,
          "it ends after "
              + numbers.size()
              + " of the "
              + wanted
              + " values that ncols and nrows give.");
    }
    if (fitsSwapped) {
      throw file.refusal(
          firstOddLine,
          "there are "
              + columns
              + " lines of "
              + rows
              + " values, so ncols and nrows seem to be swapped.");
    }
  }

  private int lengthOf(String key, long line) {
    double length = header.getOrDefault(key, Double.NaN);
    if (!(length >= 1 && length == Math.rint(length))) {
      throw file.refusal(
          line, "the header above must give " + key + " as a whole number of at least 1.");
    }
    return (int) length;
  }

  /**
   * A raster of floats has its mark rounded: the lowest float is written with fewer digits among
   * the values than in the header, and -9999.9 with more.
   */
  private void dropNoData(double mark) {
    double slack =
        Math.abs(mark) > 1e30
            ? 1e-5 * Math.abs(mark)
            : mark == Math.rint(mark) ? 0 : Math.ulp((float) mark) / 2;
    for (int position = 0; position < numbers.size(); position++) {
      if (Math.abs(numbers.get(position) - mark) <= slack) {
        numbers.setNoData(position);
      }
    }
  }
}
