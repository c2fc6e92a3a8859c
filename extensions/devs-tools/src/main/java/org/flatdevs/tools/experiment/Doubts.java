package org.flatdevs.tools.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.flatdevs.tools.internal.value.Mistake;

/** The warnings that follow from the figures themselves. */
final class Doubts {
  /** A normal variable lies this far above its mean once in a hundred times. */
  private static final double ONE_IN_A_HUNDRED = 2.326;

  private Doubts() {}

  static List<String> about(Table table) {
    Repeats repeats = table.plan.repeats();
    List<String> doubts = new ArrayList<>();
    table
        .unmetOperands()
        .forEach(
            name ->
                doubts.add(
                    "A ratio takes "
                        + name
                        + ", which no run gave. The measures are: "
                        + Mistake.list(table.names)
                        + "."));
    for (int point = 0;
        point < table.points.size() && (repeats.precision() > 0 || repeats.batches() > 0);
        point++) {
      if (repeats.precision() > 0) {
        aboutZeros(table, point).ifPresent(doubts::add);
      }
      for (String name : table.names) {
        Estimate estimate = table.estimate(point, name);
        if (repeats.precision() > 0
            && table.rowsOf(point).size() >= repeats.most()
            && repeats.excessOf(estimate) > 1) {
          doubts.add(
              table.label(point)
                  + name
                  + " has not reached the precision in the "
                  + repeats.most()
                  + " replications allowed.");
        } else if (repeats.batches() > 0 && areCorrelated(table.valuesOf(point, name))) {
          doubts.add(
              table.label(point)
                  + name
                  + " is alike in neighbouring batches, so its interval is too narrow."
                  + " Run for longer, or take fewer batches.");
        }
      }
    }
    return doubts;
  }

  /** Something rare may not have happened yet, and more runs cannot be planned from nothing. */
  private static Optional<String> aboutZeros(Table table, int point) {
    List<String> zeros =
        table.names.stream()
            .filter(
                name ->
                    DoubleStream.of(table.valuesOf(point, name))
                        .allMatch(value -> value == 0 || Double.isNaN(value)))
            .toList();
    return zeros.isEmpty()
        ? Optional.empty()
        : Optional.of(
            table.label(point)
                + "The precision does not apply to what was 0 or had no value in every replication:"
                + " "
                + Mistake.list(zeros)
                + ".");
  }

  /** Von Neumann's test, which compares the steps between neighbours with the spread. */
  private static boolean areCorrelated(double[] all) {
    double[] values = DoubleStream.of(all).filter(value -> !Double.isNaN(value)).toArray();
    int count = values.length;
    double variance = count < 3 ? 0 : Variance.of(values).getAsDouble();
    if (!(Math.sqrt(variance) > 1e-6 * Math.abs(Mean.of(values).getAsDouble()))) {
      return false;
    }
    double steps =
        IntStream.range(1, count)
            .mapToDouble(i -> (values[i] - values[i - 1]) * (values[i] - values[i - 1]))
            .sum();
    double correlation = 1 - steps / (2 * variance * (count - 1));
    return correlation > ONE_IN_A_HUNDRED * Math.sqrt((count - 2.0) / ((double) count * count - 1));
  }
}
