package org.flatdevs.tools.experiment;

import java.util.stream.Stream;

/**
 * Where the values behind an interval come from.
 *
 * @param precision the half-width to reach, as a share of the mean; or 0 for a fixed number of runs
 * @param most the most replications that this may take
 * @param batches into how many stretches one run is cut; or 0 for replications
 */
record Repeats(int replications, double precision, int most, int batches) {
  /** Fewer say too little about the spread to stop on. */
  private static final int LEAST_TO_STOP = 5;

  /** No round adds more than this many times what there is, since early spreads are rough. */
  private static final int GROWTH = 4;

  Repeats {
    Plan.require(
        replications >= 1, "There must be at least 1 replication, and not " + replications);
    Plan.require(
        precision == 0 || batches == 0,
        "A precision adds replications, so it cannot go with batches");
  }

  /** How many runs each point has at first. */
  int first() {
    return batches > 0
        ? 1
        : precision > 0 ? Math.min(most, Math.max(replications, LEAST_TO_STOP)) : replications;
  }

  /**
   * How many times too wide an interval is. A measure with too few values counts as twice, and one
   * with none is let be.
   */
  double excessOf(Estimate estimate) {
    if (estimate.count() > 0 && estimate.count() < Math.min(LEAST_TO_STOP, most)) {
      return 2;
    }
    return estimate.halfWidth() > 0
        ? estimate.halfWidth() / (precision * Math.abs(estimate.mean()))
        : 0;
  }

  /** A half-width falls with the square root of the number of runs. */
  int needed(int done, Stream<Estimate> estimates) {
    if (precision == 0 || done < first()) {
      return first();
    }
    double excess = estimates.mapToDouble(this::excessOf).max().orElse(0);
    double enough = Math.max(done * excess * excess, done * 1.05);
    return excess <= 1
        ? done
        : (int) Math.min(Math.max(most, done), Math.ceil(Math.min(enough, (double) GROWTH * done)));
  }
}
