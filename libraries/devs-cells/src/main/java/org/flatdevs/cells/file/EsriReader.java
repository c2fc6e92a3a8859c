package org.flatdevs.cells.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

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

  private final TextFile file;
  private final Numbers numbers;
  private final Map<String, Double> header = new HashMap<>();

  EsriReader(TextFile file) {
    this.file = file;
    numbers = new Numbers(file);
  }

  static boolean recognises(TextFile file) throws IOException {
    try (BufferedReader text = file.open()) {
      char[] start = new char[4096];
      int length = Math.max(0, text.read(start));
      return Pattern.compile("(?im)^\\h*n(cols|rows)\\h+\\S")
          .matcher(new String(start, 0, length))
          .find();
    }
  }

  ValueMap read() throws IOException {
    long line = 0;
    long wanted = 0;
    try (BufferedReader text = file.open()) {
      for (String row = text.readLine(); row != null; row = text.readLine()) {
        line++;
        StringTokenizer words = new StringTokenizer(row, " \t\u00a0\u001a");
        while (words.hasMoreTokens()) {
          String word = words.nextToken();
          if (wanted == 0 && !Numbers.isNumber(word) && !Numbers.isNoData(word)) {
            readKey(word, words, line);
            continue;
          }
          wanted = wanted == 0 ? countOfValues(line) : wanted;
          if (numbers.size() == wanted) {
            throw file.refusal(
                line, "it has more than the " + wanted + " values that ncols and nrows give.");
          }
          numbers.add(word, line);
        }
      }
    }
    if (numbers.size() < countOfValues(line)) {
      throw file.refusal(
          line,
          "it ends after "
              + numbers.size()
              + " of the "
              + countOfValues(line)
              + " values that ncols and nrows give.");
    }
    dropNoData(header.getOrDefault("nodata_value", NO_DATA));
    int columns = lengthOf("ncols", line);
    return new ValueMap(file, numbers, columns, columns, lengthOf("nrows", line), false);
  }

  private void readKey(String word, StringTokenizer words, long line) {
    String key = word.toLowerCase(Locale.ROOT);
    if (!KEYS.contains(key)) {
      throw file.refusal(
          line,
          TextFile.quote(word)
              + " is neither a number nor one of the keys "
              + String.join(", ", KEYS)
              + ".");
    }
    // Some programs write the header with another decimal mark than the values.
    if (words.countTokens() != 1
        || header.put(key, new Numbers(file).parse(words.nextToken(), line)) != null) {
      throw file.refusal(line, "the key " + key + " must be given once, with one value.");
    }
  }

  private long countOfValues(long line) {
    long count = (long) lengthOf("ncols", line) * lengthOf("nrows", line);
    if (count > Numbers.MOST) {
      throw file.refusal("it has over 50 million values, which is the limit.");
    }
    return count;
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
   * The lowest float is a common mark, and is written with fewer digits among the values than in
   * the header.
   */
  private void dropNoData(double mark) {
    double slack = Math.abs(mark) > 1e30 ? 1e-5 * Math.abs(mark) : 0;
    for (int position = 0; position < numbers.size(); position++) {
      if (Math.abs(numbers.get(position) - mark) <= slack) {
        numbers.setNoData(position);
      }
    }
  }
}
