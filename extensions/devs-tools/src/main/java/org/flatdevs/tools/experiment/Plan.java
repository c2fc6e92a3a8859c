package org.flatdevs.tools.experiment;

import java.math.BigDecimal;
import java.util.Optional;
import org.flatdevs.Settings;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * The numbers of an experiment.
 *
 * @param until the last instant of each run
 * @param showsDifferences whether the results' text and files compare each point with the first
 */
record Plan(
    Settings settings,
    Repeats repeats,
    Moment warmUp,
    Moment until,
    double confidence,
    boolean showsDifferences) {
  static final Plan DEFAULT =
      new Plan(
          Settings.defaults(),
          new Repeats(10, 0, 0, 0),
          Moment.of(0),
          Moment.of(Double.POSITIVE_INFINITY),
          0.95,
          false);

  static final int MOST_RUNS = 10_000_000;

  /**
   * A billion has nine factors of two, so multiplying by it loses this many of a seed's top bits.
   */
  private static final int LOST_BITS = 9;

  /** It is odd, so that no two values of the lost bits have the same effect. */
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  /** A time, with all of its digits if it was given as a decimal. */
  record Moment(double time, Optional<BigDecimal> exact) {
    static Moment of(double time) {
      return new Moment(time, Optional.empty());
    }

    static Moment of(BigDecimal time) {
      return new Moment(time.doubleValue(), Optional.of(time));
    }

    void runBefore(Driver<?> run) {
      exact.ifPresentOrElse(run::runBefore, () -> run.runBefore(time));
    }

    void runUntil(Driver<?> run) {
      exact.ifPresentOrElse(run::runUntil, () -> run.runUntil(time));
    }
  }

  Plan {
    require(
        warmUp.time >= 0 && Double.isFinite(warmUp.time),
        "The warm-up must be finite and not negative, but is " + warmUp.time);
    require(
        until.time > warmUp.time,
        "The run must end after its warm-up of " + warmUp.time + ", but ends at " + until.time);
    require(
        confidence > 0 && confidence < 1,
        "The confidence must lie between 0 and 1, but is " + confidence);
  }

  /** Every point has the same seeds, so that their differences are not mere noise. */
  long seedOf(int replication) {
    long seed = settings.seed();
    long kept = seed << LOST_BITS >> LOST_BITS;
    long lost = (seed - kept) >>> (Long.SIZE - LOST_BITS);
    return seed * 1_000_000_000 + lost * SPREAD + replication;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Mistake(otherwise + ".");
    }
  }

  Plan with(Repeats changed) {
    return new Plan(settings, changed, warmUp, until, confidence, showsDifferences);
  }

  Plan between(Moment start, Moment end) {
    return new Plan(settings, repeats, start, end, confidence, showsDifferences);
  }
}
