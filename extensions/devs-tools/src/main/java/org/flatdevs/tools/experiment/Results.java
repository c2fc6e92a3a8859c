package org.flatdevs.tools.experiment;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.TextFiles;

/** The replications of an experiment, in order of point and then number, whatever ran them. */
public final class Results {
  private final Table table;
  private final List<String> warnings;
  private final Histograms histograms;

  Results(Table table, Collection<String> warnings, Histograms histograms) {
    this.table = table;
    this.histograms = histograms;
    this.warnings =
        Stream.concat(warnings.stream(), Doubts.about(table).stream()).distinct().sorted().toList();
  }

  /**
   * Lists the measures.
   *
   * @return their names, with one for each group, phase and figure that any run met
   */
  public List<String> measures() {
    return table.names;
  }

  /**
   * Lists the runs.
   *
   * @return all that ended, those that failed included; or with batches, each batch
   */
  public List<Replication> replications() {
    return table.rows;
  }

  /**
   * Lists the runs that failed, which no estimate counts.
   *
   * @return each with its seed and its cause
   */
  public List<Replication> failures() {
    return table.rows.stream().filter(run -> run.failure().isPresent()).toList();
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
    if (table.points.size() > 1) {
      throw new IllegalArgumentException(
          "This is a sweep, so name a point: " + Mistake.list(table.points) + ".");
    }
    return table.estimate(0, measure);
  }

  /**
   * Estimates a measure at one point of a sweep.
   *
   * @param point one of those that the experiment was given
   * @param measure its name
   * @return its mean and interval
   */
  public Estimate estimate(Object point, String measure) {
    return table.estimate(positionOf(point), measure);
  }

  /**
   * Estimates how much higher a measure is at one point than at another. Their runs are paired by
   * seed, so the interval is often far narrower than either point's own.
   *
   * @param point one of those that the experiment was given
   * @param other the point to subtract
   * @param measure its name
   * @return the mean difference and its interval
   */
  public Estimate difference(Object point, Object other, String measure) {
    return table.difference(positionOf(point), positionOf(other), measure);
  }

  private int positionOf(Object point) {
    if (!table.points.contains(point)) {
      throw new IllegalArgumentException(
          point + " is not among the points: " + Mistake.list(table.points) + ".");
    }
    return table.points.indexOf(point);
  }

  /**
   * Says how far a point must go, for those who run the replications themselves. With a {@linkplain
   * Experiment#precision precision}, run up to that number, gather the results and ask again.
   *
   * @param point the position of its parameters in the sweep; 0 if there is none
   * @return how many replications it should have, counting those that it has
   */
  public int replicationsNeeded(int point) {
    Objects.checkIndex(point, table.points.size());
    return table
        .plan
        .repeats()
        .needed(
            table.rowsOf(point).size(),
            table.names.stream().map(name -> table.estimate(point, name)));
  }

  /**
   * Writes a CSV file with a row for each replication: its parameters, number, seed, measures and
   * failure.
   *
   * @param file is replaced if it exists
   */
  public void writeReplications(Path file) {
    ResultsFiles.writeReplications(table, file);
  }

  /**
   * Writes a CSV file with a row for each point and measure: its mean and its interval.
   *
   * @param file is replaced if it exists
   */
  public void writeEstimates(Path file) {
    ResultsFiles.writeEstimates(table, file);
  }

  /**
   * Writes one HTML page that needs no network. It draws each measure against the swept value, with
   * its intervals and differences, and then the histograms.
   *
   * @param file is replaced if it exists
   */
  public void writeReport(Path file) {
    TextFiles.write(file, new ResultsPage(table, warnings, histograms).toHtml());
  }

  /** A line for each point and measure, and one for each of the first ten warnings and failures. */
  @Override
  public String toString() {
    return ResultsText.of(table, warnings);
  }
}
