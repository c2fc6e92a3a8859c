package org.flatdevs.tools.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Variance;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * White's marginal standard error rule, MSER. Of a series, it cuts off the start that leaves the
 * rest with the narrowest interval, as if its values were independent.
 */
final class WarmUpRule {
  static final int STRETCHES = 200;
  static final int MOST_RUNS = 100;

  /** A series with fewer values, such as that of a rare group, says nothing of a warm-up. */
  private static final int LEAST_VALUES = 20;

  /**
   * The rule looks at the first half. A cut near the end of that shows a series that has not
   * settled.
   */
  private static final double LATEST_CUT = 0.45;

  private WarmUpRule() {}

  /** The most stretches that any figure needs cut off, or none if one has not settled. */
  static OptionalInt stretchesToCut(List<List<Replication>> runs, Measures<?> measures) {
    List<Replication> rows = runs.stream().flatMap(List::stream).toList();
    rows.stream()
        .flatMap(row -> row.failure().stream())
        .findFirst()
        .ifPresent(
            cause -> {
              throw new Mistake(
                  "No warm-up can be suggested, since a replication failed: " + cause);
            });
    int most = -1;
    for (String name : measures.namesIn(rows)) {
      double[] means = meansOf(runs, name, measures.ifAbsent(name));
      int[] known =
          IntStream.range(0, STRETCHES).filter(stretch -> !Double.isNaN(means[stretch])).toArray();
      if (known.length >= LEAST_VALUES && !measures.atEnd().contains(name)) {
        int cut = cutOf(IntStream.of(known).mapToDouble(stretch -> means[stretch]).toArray());
        if (cut > LATEST_CUT * known.length) {
          return OptionalInt.empty();
        }
        most = Math.max(most, cut == 0 ? 0 : known[cut]);
      }
    }
    Plan.require(
        most >= 0, "No measure has values all through the run, so no warm-up can be suggested");
    return OptionalInt.of(most);
  }

  /** A figure in each stretch, averaged over the runs. */
  private static double[] meansOf(List<List<Replication>> runs, String name, double ifAbsent) {
    return IntStream.range(0, STRETCHES)
        .mapToDouble(
            stretch ->
                runs.stream()
                    .mapToDouble(run -> run.get(stretch).measures().getOrDefault(name, ifAbsent))
                    .filter(value -> !Double.isNaN(value))
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  /** How many values to leave out. */
  static int cutOf(double[] series) {
    double size = DoubleStream.of(series).map(Math::abs).max().orElse(0);
    // Stretches differ in length by a tick, so even a constant wavers.
    double noise = 1e-6 * size * 1e-6 * size;
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int cut = 0; cut <= series.length / 2; cut++) {
      double[] rest = Arrays.copyOfRange(series, cut, series.length);
      double error = Math.max(noise, Variance.of(rest).setBiased(true).getAsDouble()) / rest.length;
      if (error < least) {
        least = error;
        best = cut;
      }
    }
    return best;
  }
}
