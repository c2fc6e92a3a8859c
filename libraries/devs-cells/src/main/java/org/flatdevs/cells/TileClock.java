package org.flatdevs.cells;

/**
 * A tile's own count of ticks. Its cells' delays are rounded to ticks as the engine would round
 * them for an atomic model, so that they collide exactly with each other and with other models'
 * events.
 */
final class TileClock {
  /**
   * Up to this many ticks, a time converts to a double and back exactly. A longer wait is made in
   * parts.
   */
  private static final long LONGEST_WAIT = 1L << 49;

  /**
   * The ticks since the tile started, but for the error of a long passive stretch, which no pending
   * state spans.
   */
  long now;

  private double ticksAUnit = 1;

  /** The shortest delay above zero that was asked for in this round. */
  private double shortestAsked;

  void start(double resolution) {
    double whole = Math.rint(1 / resolution);
    ticksAUnit = 1 / whole == resolution ? whole : 1 / resolution;
  }

  void advance(double elapsed) {
    now += Math.round(elapsed * ticksAUnit);
    shortestAsked = Double.POSITIVE_INFINITY;
  }

  long tickAfter(double delay) {
    if (delay >= Double.MAX_VALUE) {
      return PendingStates.NEVER;
    }
    if (delay < shortestAsked && delay > 0) {
      shortestAsked = delay;
    }
    // One that is past the clock's range still comes, so that a run which gets there is told.
    return now + Math.min(Math.round(delay * ticksAUnit), PendingStates.NEVER - 1 - now);
  }

  /**
   * The time advance up to a tick. Where that is a delay just asked for, it is given unrounded, so
   * that the engine can warn of a resolution that is too coarse.
   */
  double timeUntil(long tick) {
    if (tick == PendingStates.NEVER) {
      return Double.POSITIVE_INFINITY;
    }
    long wait = Math.min(tick - now, LONGEST_WAIT);
    return wait < 1 << 20 && Math.abs(shortestAsked * ticksAUnit - (double) wait) < 0.499
        ? shortestAsked
        : wait / ticksAUnit;
  }

  long tickAfterWait(double wait) {
    return now + Math.round(wait * ticksAUnit);
  }
}
