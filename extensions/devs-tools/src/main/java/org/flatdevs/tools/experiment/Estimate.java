package org.flatdevs.tools.experiment;

import java.math.BigDecimal;
import java.util.Locale;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.distribution.TDistribution;

/** The mean of one measure over independent replications, with its Student-t interval. */
public final class Estimate {
  private final int count;
  private final double mean;
  private final double halfWidth;
  private final double confidence;

  Estimate(double[] values, double confidence) {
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

  @Override
  public String toString() {
    if (count < 2) {
      return count == 0
          ? "no value"
          : String.format(Locale.ROOT, "%.5g (one replication, so no interval)", mean);
    }
    String level = BigDecimal.valueOf(confidence).movePointRight(2).toPlainString();
    return String.format(
        Locale.ROOT,
        "%.5g +/- %.2g (%s%% interval from %d replications)",
        mean,
        halfWidth,
        level,
        count);
  }
}
