package org.flatdevs.tools.experiment;

import org.flatdevs.Settings;
import org.flatdevs.tools.internal.value.Mistake;

/** The numbers of an experiment. */
record Plan(Settings settings, int replications, double warmUp, double until, double confidence) {
  static final Plan DEFAULT = new Plan(Settings.defaults(), 10, 0, Double.POSITIVE_INFINITY, 0.95);
  static final int MOST_RUNS = 10_000_000;

  Plan {
    require(replications >= 1, "There must be at least 1 replication, and not " + replications);
    require(
        warmUp >= 0 && Double.isFinite(warmUp),
        "The warm-up must be finite and not negative, but is " + warmUp);
    require(
        until > warmUp,
        "The run must end after its warm-up of " + warmUp + ", but ends at " + until);
    require(
        confidence > 0 && confidence < 1,
        "The confidence must lie between 0 and 1, but is " + confidence);
  }

  /** Every point has the same seeds, so that their differences are not mere noise. */
  long seedOf(int replication) {
    return settings.seed() * 1_000_000_000 + replication;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Mistake(otherwise + ".");
    }
  }
}
