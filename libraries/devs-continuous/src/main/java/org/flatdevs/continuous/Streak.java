package org.flatdevs.continuous;

/**
 * Counts how often in a row something has taken next to no time. Once is a jump, but a streak means
 * that a run would crawl.
 */
final class Streak {
  private static final int TOO_LONG = 100;

  /** Stands for the tick of an event that has not happened. */
  static final long LONG_AGO = -(1L << 40);

  private int length;

  /**
   * Whether two events are too near to be meant. That is a hundred ticks of the usual length, but
   * long ticks are the modeller's own choice, and only two of those count.
   *
   * @param hadNoPhase whether part of the gap lasted next to no time, as when a state slides along
   *     a level
   */
  static boolean isNear(long gap, boolean hadNoPhase, TickClock clock) {
    double near = Math.max(2, Math.min(100, clock.toTicks(1e-7)));
    return (double) gap <= (hadNoPhase ? Math.max(near, clock.toTicks(1e-4)) : near);
  }

  boolean isTooLongAfter(boolean tookNoTime) {
    length = tookNoTime ? length + 1 : 0;
    return length >= TOO_LONG;
  }
}
