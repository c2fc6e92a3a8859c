package org.flatdevs.continuous;

/**
 * A model's own count of the engine's ticks, from its start. Every step ends on a tick, so a state
 * moves by just the time that passed, however late in a run that is.
 */
final class TickClock {
  static final long NEVER = Long.MAX_VALUE;

  /** What is due after this many ticks is taken as never due. */
  static final double RANGE = 0x1.fcp62;

  long now;
  double resolution = 1;
  private double ticksAUnit = 1;
  private double start;

  void start(double time, double resolution) {
    double whole = Math.rint(1 / resolution);
    this.resolution = resolution;
    ticksAUnit = 1 / whole == resolution ? whole : 1 / resolution;
    start = time;
  }

  double toTime(double ticks) {
    return ticks / ticksAUnit;
  }

  double toTicks(double time) {
    return time * ticksAUnit;
  }

  /** The time of the simulation, some ticks from now. */
  double timeAhead(double ticks) {
    return start + toTime((double) now + ticks);
  }

  /** The last tick that is no more than so far ahead. Rounding alone does not cost a tick. */
  long tickWithin(double ticks) {
    return (double) now + ticks < RANGE ? now + (long) (ticks + 1e-6) : NEVER;
  }

  /** The tick that is nearest to a time of the simulation. */
  long tickAt(double time) {
    double ticks = toTicks(time - start);
    return ticks < RANGE ? Math.round(ticks) : NEVER;
  }
}
