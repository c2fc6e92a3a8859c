package org.flatdevs.tools.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flatdevs.tools.internal.chart.Axis;
import org.flatdevs.tools.internal.chart.Canvas;
import org.jspecify.annotations.Nullable;

/**
 * Draws a measure against the swept parameter that has the most values. The others tell its lines
 * apart.
 */
final class SweepChart {
  static final int MOST_LINES = 8;

  private final Table table;
  private final String swept;
  private final Map<Integer, Double> places = new HashMap<>();
  private final Map<Double, String> marks = new HashMap<>();

  /** The points of each line from left to right, by the values of the other parameters. */
  final Map<String, List<Integer>> lines = new LinkedHashMap<>();

  SweepChart(Table table, int points) {
    this.table = table;
    Object name =
        table.parameterNames().stream()
            .max(Comparator.comparingInt(other -> valuesOf(other, points).size()))
            .orElse(null);
    swept = String.valueOf(name);
    List<@Nullable Object> values = valuesOf(name, points);
    boolean isNumeric =
        values.stream()
            .allMatch(
                value -> value instanceof Number number && Double.isFinite(number.doubleValue()));
    for (int point = 0; point < points; point++) {
      Object value = table.parametersOf(point).get(name);
      double place =
          isNumeric && value instanceof Number number
              ? number.doubleValue()
              : values.indexOf(value);
      places.put(point, place);
      marks.put(place, String.valueOf(value));
      String others =
          table.parametersOf(point).entrySet().stream()
              .filter(part -> !part.getKey().equals(name))
              .map(String::valueOf)
              .collect(joining(", "));
      lines.computeIfAbsent(others, first -> new ArrayList<>()).add(point);
    }
    lines.values().forEach(line -> line.sort(Comparator.comparingDouble(this::placeOf)));
  }

  private List<@Nullable Object> valuesOf(@Nullable Object name, int points) {
    return IntStream.range(0, points)
        .<@Nullable Object>mapToObj(point -> table.parametersOf(point).get(name))
        .distinct()
        .toList();
  }

  private double placeOf(int point) {
    return requireNonNull(places.get(point));
  }

  /** Gives nothing if the measure has no value at any point. */
  String of(String measure) {
    List<List<Integer>> drawn = lines.values().stream().limit(MOST_LINES).toList();
    DoubleSummaryStatistics reach =
        drawn.stream()
            .flatMap(List::stream)
            .map(point -> table.estimate(point, measure))
            .flatMapToDouble(
                estimate -> DoubleStream.of(estimate.mean(), estimate.low(), estimate.high()))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (reach.getCount() == 0) {
      return "";
    }
    double left = Collections.min(marks.keySet());
    double right = Collections.max(marks.keySet());
    double margin = right > left ? (right - left) / (2.0 * marks.size()) : 1;
    Canvas canvas =
        new Canvas(
            new Axis(left - margin, right + margin, 1),
            marks,
            swept,
            Axis.covering(reach.getMin(), reach.getMax()));
    for (int series = 0; series < drawn.size(); series++) {
      draw(canvas, series, drawn.get(series), measure);
    }
    return canvas.toSvg(measure + " against " + swept);
  }

  private void draw(Canvas canvas, int series, List<Integer> line, String measure) {
    double lastPlace = 0;
    double lastMean = Double.NaN;
    for (int point : line) {
      Estimate estimate = table.estimate(point, measure);
      if (estimate.count() > 0) {
        if (!Double.isNaN(lastMean)) {
          canvas.line(series, lastPlace, lastMean, placeOf(point), estimate.mean());
        }
        canvas.interval(
            series,
            placeOf(point),
            estimate.mean(),
            estimate.halfWidth(),
            table.label(point) + estimate);
      }
      lastPlace = placeOf(point);
      lastMean = estimate.mean();
    }
  }
}
