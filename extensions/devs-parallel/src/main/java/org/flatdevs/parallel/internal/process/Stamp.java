package org.flatdevs.parallel.internal.process;

import org.flatdevs.internal.engine.Clock;

/** The place of a cycle in a run: its time, and its step within that instant. */
public record Stamp(long tick, long step) implements Comparable<Stamp> {
  public static final Stamp BEFORE = new Stamp(-1, 0);
  public static final Stamp END = new Stamp(Clock.NEVER, 0);

  /** The last step of an instant. */
  public static Stamp endOf(long tick) {
    return new Stamp(tick, Long.MAX_VALUE);
  }

  /** The earliest cycle after this one. */
  public Stamp successor() {
    return tick == Clock.NEVER
        ? this
        : step == Long.MAX_VALUE ? new Stamp(tick + 1, 0) : new Stamp(tick, step + 1);
  }

  /** The cycle of a model that is due at a tick, if this is the first cycle that has not run. */
  public Stamp cycleAt(long due) {
    return due == tick ? this : new Stamp(due, 0);
  }

  /** The earliest cycle that input in this one can change, given a lookahead. */
  Stamp after(long ticks) {
    return ticks == 0
        ? successor()
        : ticks >= Clock.NEVER - Math.max(0, tick) ? END : new Stamp(tick + ticks, 0);
  }

  public boolean isBefore(Stamp other) {
    return compareTo(other) < 0;
  }

  public Stamp min(Stamp other) {
    return isBefore(other) ? this : other;
  }

  public Stamp max(Stamp other) {
    return isBefore(other) ? other : this;
  }

  @Override
  public int compareTo(Stamp other) {
    return tick != other.tick ? Long.compare(tick, other.tick) : Long.compare(step, other.step);
  }
}
