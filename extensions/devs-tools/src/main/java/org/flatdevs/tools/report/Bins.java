package org.flatdevs.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The count, sum and extremes of values over a run whose length is not known. When the run outgrows
 * the bins, each two become one that is twice as wide.
 */
final class Bins {
  private static final int SIZE = 512;

  private double origin;
  private final double resolution;
  private final long[] counts = new long[SIZE];
  private final double[] sums = new double[SIZE];
  private final double[] lows = new double[SIZE];
  private final double[] highs = new double[SIZE];
  private double width;

  Bins(double origin, double resolution) {
    this.resolution = resolution;
    restart(origin);
  }

  void restart(double time) {
    origin = time;
    width = resolution;
    Arrays.fill(counts, 0);
  }

  void add(double time, double value) {
    while (time - origin >= SIZE * width) {
      widen();
    }
    merge(Math.min(SIZE - 1, (int) ((time - origin) / width)), 1, value, value, value);
  }

  private void widen() {
    width *= 2;
    for (int bin = 1; bin < SIZE; bin++) {
      long count = counts[bin];
      counts[bin] = 0;
      if (count > 0) {
        merge(bin / 2, count, sums[bin], lows[bin], highs[bin]);
      }
    }
  }

  private void merge(int bin, long count, double sum, double low, double high) {
    boolean first = counts[bin] == 0;
    counts[bin] += count;
    sums[bin] = first ? sum : sums[bin] + sum;
    lows[bin] = first ? low : Math.min(lows[bin], low);
    highs[bin] = first ? high : Math.max(highs[bin], high);
  }

  /**
   * For each bin that is in use, its number and then its count or else its least, mean and
   * greatest.
   */
  Map<String, Object> toJson(boolean withValues) {
    List<List<Number>> rows = new ArrayList<>();
    for (int bin = 0; bin < SIZE; bin++) {
      if (counts[bin] > 0) {
        rows.add(
            withValues
                ? List.of(
                    bin,
                    Series.brief(lows[bin]),
                    Series.brief(sums[bin] / counts[bin]),
                    Series.brief(highs[bin]))
                : List.of(bin, counts[bin]));
      }
    }
    return Map.of("width", width, "rows", rows);
  }
}
