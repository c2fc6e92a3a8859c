package org.flatdevs.tools.experiment;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.tools.internal.value.Json;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Sheet;
import org.flatdevs.tools.internal.value.TextFiles;

/** The replications of an experiment, in order of point and then number, whatever ran them. */
public final class Results {
  private final List<?> points;
  private final List<String> measures;
  private final double confidence;
  private final List<Replication> replications;
  private final List<String> warnings;
  private final Map<Integer, List<Replication>> byPoint;

  Results(
      List<?> points,
      List<String> measures,
      double confidence,
      Collection<Replication> replications,
      Collection<String> warnings) {
    this.warnings = List.copyOf(new TreeSet<>(warnings));
    this.points = points;
    this.measures = measures;
    this.confidence = confidence;
    this.replications =
        replications.stream()
            .sorted(
                Comparator.comparingInt(Replication::point).thenComparingInt(Replication::number))
            .toList();
    byPoint = this.replications.stream().collect(Collectors.groupingBy(Replication::point));
  }

  /**
   * Lists the runs.
   *
   * @return all that ended, those that failed included
   */
  public List<Replication> replications() {
    return replications;
  }

  /**
   * Lists the runs that failed, which no estimate counts.
   *
   * @return each with its seed and its cause
   */
  public List<Replication> failures() {
    return replications.stream().filter(run -> run.failure().isPresent()).toList();
  }

  /**
   * Lists the reasons to doubt figures that are otherwise whole, such as a model whose delays are
   * too short for the resolution.
   *
   * @return each once, in alphabetical order
   */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Estimates a measure of an experiment that has no sweep.
   *
   * @param measure its name
   * @return its mean and interval
   */
  public Estimate estimate(String measure) {
    if (points.size() > 1) {
      throw new IllegalArgumentException(
          "This is a sweep, so name a point: " + Mistake.list(points) + ".");
    }
    return estimateAt(0, measure);
  }

  /**
   * Estimates a measure at one point of a sweep.
   *
   * @param point one of those that the experiment was given
   * @param measure its name
   * @return its mean and interval
   */
  public Estimate estimate(Object point, String measure) {
    if (!points.contains(point)) {
      throw new IllegalArgumentException(
          point + " is not among the points: " + Mistake.list(points) + ".");
    }
    return estimateAt(points.indexOf(point), measure);
  }

  private Estimate estimateAt(int point, String measure) {
    if (!measures.contains(measure)) {
      throw new IllegalArgumentException(
          Mistake.quote(measure) + " is not among the measures: " + Mistake.list(measures) + ".");
    }
    return new Estimate(
        byPoint.getOrDefault(point, List.of()).stream()
            .mapToDouble(run -> run.measures().getOrDefault(measure, Double.NaN))
            .filter(value -> !Double.isNaN(value))
            .toArray(),
        confidence);
  }

  /**
   * Writes a CSV file with a row for each replication: its parameters, number, seed, measures and
   * failure.
   *
   * @param file is replaced if it exists
   */
  public void writeReplications(Path file) {
    List<String> columns =
        Stream.of(List.of("replication", "seed"), measures, List.of("failure"))
            .flatMap(List::stream)
            .toList();
    write(
        file,
        columns,
        rows -> {
          for (Replication run : replications) {
            List<Object> cells = new ArrayList<>(List.of(run.number(), run.seed()));
            measures.forEach(
                measure -> cells.add(cell(run.measures().getOrDefault(measure, Double.NaN))));
            cells.add(run.failure().orElse(""));
            rows.accept(run.point(), cells);
          }
        });
  }

  /**
   * Writes a CSV file with a row for each point and measure: its mean and its interval.
   *
   * @param file is replaced if it exists
   */
  public void writeEstimates(Path file) {
    write(
        file,
        List.of("measure", "replications", "mean", "confidence", "low", "high"),
        rows -> {
          for (int point = 0; point < points.size(); point++) {
            for (String measure : measures) {
              Estimate estimate = estimateAt(point, measure);
              rows.accept(
                  point,
                  List.of(
                      measure,
                      estimate.count(),
                      cell(estimate.mean()),
                      confidence,
                      cell(estimate.low()),
                      cell(estimate.high())));
            }
          }
        });
  }

  private static Object cell(double value) {
    return Double.isNaN(value) ? "" : value;
  }

  private void write(
      Path file, List<String> columns, Consumer<BiConsumer<Integer, List<Object>>> rows) {
    List<?> parameters =
        IntStream.range(0, points.size())
            .boxed()
            .flatMap(point -> parametersOf(point).keySet().stream())
            .distinct()
            .toList();
    try (Sheet sheet = new Sheet(TextFiles.create(file))) {
      sheet.row(Stream.concat(parameters.stream(), columns.stream()).toList());
      rows.accept(
          (point, cells) ->
              sheet.row(
                  Stream.concat(parameters.stream().map(parametersOf(point)::get), cells.stream())
                      .toList()));
    } catch (IOException failure) {
      throw Mistake.cannot("write", file, failure);
    }
  }

  /** A record or a map gives a column for each of its parts. */
  private Map<?, ?> parametersOf(int point) {
    Object plain = Json.plain(points.get(point));
    return plain instanceof Map<?, ?> parts ? parts : Collections.singletonMap("parameter", plain);
  }

  /** A line for each point and measure, and one for each of the first ten warnings and failures. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int width = measures.stream().mapToInt(String::length).max().orElse(0);
    for (int point = 0; point < points.size(); point++) {
      for (String measure : measures) {
        text.append(label(point))
            .append(measure)
            .append(" ".repeat(width + 2 - measure.length()))
            .append(estimateAt(point, measure))
            .append('\n');
      }
    }
    warnings.stream()
        .limit(10)
        .forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
    List<Replication> failures = failures();
    failures.stream()
        .limit(10)
        .forEach(
            run ->
                text.append(label(run.point()))
                    .append(
                        "Replication "
                            + run.number()
                            + " with seed "
                            + run.seed()
                            + " failed: "
                            + run.failure().orElseThrow()
                            + "\n"));
    if (!failures.isEmpty()) {
      text.append(
          failures.size()
              + " of "
              + replications.size()
              + " replications failed, and the estimates leave them out.\n");
    }
    return text.toString();
  }

  private String label(int point) {
    return parametersOf(point).entrySet().stream()
        .map(part -> part.getKey() + "=" + part.getValue() + "  ")
        .collect(joining());
  }
}
