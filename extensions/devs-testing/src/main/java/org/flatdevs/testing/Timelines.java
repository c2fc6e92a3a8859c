package org.flatdevs.testing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.opentest4j.AssertionFailedError;

/** Compares two timelines, and shows them side by side if they differ. */
final class Timelines {
  private static final int ROWS_BEFORE = 5;
  private static final int ROWS_SHOWN = 30;

  private record Row(String expected, String actual, boolean same) {}

  private Timelines() {}

  static boolean sameTime(double one, double other, double resolution) {
    return one == other || Math.abs(one - other) <= resolution / 2;
  }

  static void assertSame(
      String problem,
      List<? extends Event<?>> expected,
      List<? extends Event<?>> actual,
      double resolution) {
    List<Row> rows = align(expected, actual, resolution);
    int firstWrong = (int) rows.stream().takeWhile(Row::same).count();
    if (firstWrong == rows.size()) {
      return;
    }
    int from = Math.max(0, firstWrong - ROWS_BEFORE);
    int to = Math.min(rows.size(), from + ROWS_SHOWN);
    List<Row> shown = new ArrayList<>(rows.subList(from, to));
    shown.add(0, new Row("expected", "actual", true));
    int width = shown.stream().mapToInt(row -> row.expected().length()).max().orElseThrow();
    StringBuilder text = new StringBuilder(problem);
    text.append(from == 0 ? "" : " The first " + from + " match.");
    for (Row row : shown) {
      String line =
          (row.same() ? "   " : " ! ")
              + row.expected()
              + " ".repeat(width - row.expected().length())
              + " | "
              + row.actual();
      text.append('\n').append(line.stripTrailing());
    }
    text.append(to == rows.size() ? "" : "\n   and " + (rows.size() - to) + " more");
    throw new AssertionFailedError(text.toString(), lines(expected), lines(actual));
  }

  /** Merges by time, so that one missing event does not put all the later ones out of line. */
  private static List<Row> align(
      List<? extends Event<?>> expected, List<? extends Event<?>> actual, double resolution) {
    List<Row> rows = new ArrayList<>();
    int left = 0;
    int right = 0;
    while (left < expected.size() || right < actual.size()) {
      Event<?> wanted = left < expected.size() ? expected.get(left) : null;
      Event<?> got = right < actual.size() ? actual.get(right) : null;
      if (wanted != null && got != null && sameTime(wanted.time(), got.time(), resolution)) {
        boolean same = Objects.deepEquals(wanted.message(), got.message());
        boolean lookAlike = !same && wanted.toString().equals(got.toString());
        rows.add(
            new Row(
                wanted.toString(),
                got + (lookAlike ? "  (prints alike, but is not equal)" : ""),
                same));
        left++;
        right++;
      } else if (wanted != null && (got == null || wanted.time() < got.time())) {
        rows.add(new Row(expected.get(left++).toString(), "", false));
      } else {
        rows.add(new Row("", actual.get(right++).toString(), false));
      }
    }
    return rows;
  }

  private static String lines(List<? extends Event<?>> events) {
    return events.stream().map(Event::toString).collect(joining("\n"));
  }
}
