package org.flatdevs;

/**
 * A real-time run fell further behind than its limit. The late instant has not run, and the
 * simulation is sound: running again starts from that instant as if it were on time.
 */
public final class LatenessException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LatenessException(double time, long lateness, long limit) {
    super(
        "The events at time "
            + time
            + " are "
            + lateness / 1e6
            + " ms late, and the limit is "
            + limit / 1e6
            + " ms.");
  }
}
