package org.flatdevs.tools.experiment;

import java.math.BigDecimal;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.distribution.TDistribution;
import org.flatdevs.tools.internal.value.Decimals;

/**
 * The mean of one measure over independent replications, or over the batches of one run, with its
 * Student-t interval.
 */
public final class Estimate {
  /** The half-width is printed to this many digits, and the mean to the same decimal place. */
  private static final int DIGITS_OF_WIDTH = 2;

  private final int count;
  private final double mean;
  private final double halfWidth;
  private final double confidence;
  private final boolean isOfBatches;

  Estimate(double[] values, double confidence, boolean isOfBatches) {
    this.isOfBatches = isOfBatches;
    this.confidence = confidence;
    count = values.length;
    mean = Mean.of(values).getAsDouble();
    halfWidth =
        count < 2
            ? Double.NaN
            : TDistribution.of(count - 1).inverseSurvivalProbability((1 - confidence) / 2)
                * StandardDeviation.of(values).getAsDouble()
                / Math.sqrt(count);
  }

  /**
   * Counts the replications that had a value.
   *
   * @return how many the estimate rests on
   */
  public int count() {
    return count;
  }

  /**
   * Gives the estimate.
   *
   * @return the mean over the replications; NaN if there are none
   */
  public double mean() {
    return mean;
  }

  /**
   * Gives the precision.
   *
   * @return half the width of the interval; NaN with fewer than two replications
   */
  public double halfWidth() {
    return halfWidth;
  }

  /**
   * Gives the start of the interval.
   *
   * @return the mean less the half-width
   */
  public double low() {
    return mean - halfWidth;
  }

  /**
   * Gives the end of the interval.
   *
   * @return the mean plus the half-width
   */
  public double high() {
    return mean + halfWidth;
  }

  /** The mean and its half-width, for a page that says the rest once. */
  String briefly() {
    return toString().replaceFirst(" \\(.*", "").replace("+/-", "\u00b1");
  }

  @Override
  public String toString() {
    if (count < 2) {
      return count == 0
          ? "no value"
          : Decimals.toDigits(mean, Decimals.SURE_DIGITS)
              + " (one "
              + (isOfBatches ? "batch" : "replication")
              + ", so no interval)";
    }
    String level = BigDecimal.valueOf(confidence).movePointRight(2).toPlainString();
    return Decimals.toPlaceOf(mean, halfWidth, DIGITS_OF_WIDTH)
        + " +/- "
        + Decimals.toPlaceOf(halfWidth, halfWidth, DIGITS_OF_WIDTH)
        + " ("
        + level
        + "% interval from "
        + count
        + (isOfBatches ? " batches)" : " replications)");
  }
}
