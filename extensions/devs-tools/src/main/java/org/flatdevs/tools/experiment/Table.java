package org.flatdevs.tools.experiment;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Mean;
import org.flatdevs.tools.internal.value.Json;
import org.flatdevs.tools.internal.value.Mistake;

/** The figures of an experiment's runs, and the estimates that follow from them. */
final class Table {
  final String title;
  final List<?> points;
  final Plan plan;
  final List<String> names;

  /** In order of point and then number. */
  final List<Replication> rows;

  private final Map<String, Measures.Ratio> ratios;
  private final Map<String, Double> ifAbsent = new HashMap<>();
  private final Map<Integer, List<Replication>> byPoint;

  Table(Subject<?> subject, Plan plan, Measures<?> measures, Collection<Replication> runs) {
    title = subject.modelNames().isEmpty() ? "Experiment" : String.join(", ", subject.modelNames());
    points = subject.points();
    this.plan = plan;
    rows =
        runs.stream()
            .sorted(
                Comparator.comparingInt(Replication::point).thenComparingInt(Replication::number))
            .toList();
    byPoint = rows.stream().collect(Collectors.groupingBy(Replication::point));
    names = measures.namesIn(rows);
    names.forEach(name -> ifAbsent.put(name, measures.ifAbsent(name)));
    ratios = measures.ratios();
  }

  /** The names in ratios that no run has given, as happens if a group's is mistyped. */
  List<String> unmetOperands() {
    return rows.stream().allMatch(row -> row.failure().isPresent())
        ? List.of()
        : ratios.values().stream()
            .flatMap(ratio -> Stream.of(ratio.top(), ratio.bottom()))
            .filter(name -> !names.contains(name))
            .distinct()
            .toList();
  }

  List<Replication> rowsOf(int point) {
    return byPoint.getOrDefault(point, List.of());
  }

  double figureOf(Replication row, String name) {
    return row.failure().isPresent()
        ? Double.NaN
        : row.measures().getOrDefault(name, ifAbsent.getOrDefault(name, Double.NaN));
  }

  /** A value for each row of a point, whose mean is the estimate. A row that has none gives NaN. */
  double[] valuesOf(int point, String name) {
    if (!ifAbsent.containsKey(name)) {
      throw new IllegalArgumentException(
          Mistake.quote(name) + " is not among the measures: " + Mistake.list(names) + ".");
    }
    Measures.Ratio ratio = ratios.get(name);
    return ratio == null
        ? figuresOf(point, name)
        : linearised(figuresOf(point, ratio.top()), figuresOf(point, ratio.bottom()));
  }

  private double[] figuresOf(int point, String name) {
    return rowsOf(point).stream().mapToDouble(row -> figureOf(row, name)).toArray();
  }

  /**
   * The mean of each run's own ratio would be biased. These values have the ratio of the two means
   * as their mean, and the spread that the delta method gives it.
   */
  private static double[] linearised(double[] tops, double[] bottoms) {
    int[] whole =
        IntStream.range(0, tops.length).filter(i -> !Double.isNaN(tops[i] + bottoms[i])).toArray();
    double bottom =
        Mean.of(IntStream.of(whole).mapToDouble(i -> bottoms[i]).toArray()).getAsDouble();
    double ratio =
        Mean.of(IntStream.of(whole).mapToDouble(i -> tops[i]).toArray()).getAsDouble() / bottom;
    return IntStream.range(0, tops.length)
        .mapToDouble(
            i ->
                Double.isFinite(ratio)
                    ? ratio + (tops[i] - ratio * bottoms[i]) / bottom
                    : Double.NaN)
        .toArray();
  }

  Estimate estimate(int point, String name) {
    return estimateOf(DoubleStream.of(valuesOf(point, name)));
  }

  /** Pairs the rows that have one number, and so one seed. */
  Estimate difference(int point, int other, String name) {
    double[] own = valuesOf(point, name);
    double[] others = valuesOf(other, name);
    Map<Integer, Double> byNumber = new HashMap<>();
    IntStream.range(0, others.length)
        .forEach(i -> byNumber.put(rowsOf(other).get(i).number(), others[i]));
    return estimateOf(
        IntStream.range(0, own.length)
            .mapToDouble(
                i -> own[i] - byNumber.getOrDefault(rowsOf(point).get(i).number(), Double.NaN)));
  }

  private Estimate estimateOf(DoubleStream values) {
    return new Estimate(
        values.filter(value -> !Double.isNaN(value)).toArray(),
        plan.confidence(),
        plan.repeats().batches() > 0);
  }

  /** A record or a map gives a column for each of its parts. */
  Map<?, ?> parametersOf(int point) {
    Object plain = Json.plain(points.get(point));
    return plain instanceof Map<?, ?> parts ? parts : Collections.singletonMap("parameter", plain);
  }

  List<?> parameterNames() {
    return IntStream.range(0, points.size())
        .boxed()
        .flatMap(point -> parametersOf(point).keySet().stream())
        .distinct()
        .toList();
  }

  /** Each parameter with its value, and two spaces after each. */
  String label(int point) {
    return parametersOf(point).entrySet().stream()
        .map(part -> part.getKey() + "=" + part.getValue() + "  ")
        .collect(joining());
  }
}
