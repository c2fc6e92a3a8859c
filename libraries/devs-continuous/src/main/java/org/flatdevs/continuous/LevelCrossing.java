package org.flatdevs.continuous;

/** Finds when a signal passes a level, for the blocks that have levels. */
final class LevelCrossing {
  private LevelCrossing() {}

  /**
   * The next tick to look at: the one at which a signal that has not yet passed a level will have,
   * or the one before that.
   *
   * @param direction 1 for a level above the signal, and -1 for one below it
   */
  static long nextTick(Segment signal, double level, int direction, TickClock clock) {
    // Rounding must not keep a signal that lies on the level, or creeps past it, due at every tick.
    double gap = Math.min(direction * (signal.c0() - level), -Math.ulp(level));
    double time =
        Polynomials.firstZero(
            gap,
            direction * signal.c1(),
            direction * signal.c2(),
            direction * signal.c3(),
            direction * signal.c4());
    return clock.tickWithin(Math.max(1, Math.ceil(clock.toTicks(time) - 1e-3)));
  }
}
