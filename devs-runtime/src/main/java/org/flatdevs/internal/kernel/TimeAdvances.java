package org.flatdevs.internal.kernel;

import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.type.ModelType;

/** Turns what a model says of time into ticks, with the same rounding on every engine. */
public final class TimeAdvances {
  private final Roster roster;
  private final Clock clock;
  private final Faults faults;
  long roundedToZero;

  TimeAdvances(Roster roster, Clock clock, Faults faults) {
    this.roster = roster;
    this.clock = clock;
    this.faults = faults;
  }

  /** When a model is next due, given its time advance after a transition at {@code now}. */
  public long next(int model, long now, double advance) {
    if (advance == 0) {
      return now;
    }
    if (advance >= Double.MAX_VALUE) {
      return Clock.NEVER;
    }
    return after(model, now, now, advance);
  }

  /** When a model's first state began, which may be before the run's start. */
  public long initialLast(int model, long start) {
    ModelType type = roster.type(model);
    if (type.member(Role.INITIAL_ELAPSED) == null) {
      return start;
    }
    double elapsed;
    try {
      elapsed = type.atomic().initialElapsed(roster.models[model]);
    } catch (Throwable cause) {
      throw faults.threw(model, Role.INITIAL_ELAPSED, start, cause);
    }
    if (!(elapsed >= 0) || clock.nearest(elapsed) == Clock.BEYOND) {
      String reason = elapsed > 0 ? clock.pastRange() : "but must be zero or more.";
      throw faults.broke(
          model, Role.INITIAL_ELAPSED, start, "the elapsed time is " + elapsed + ", " + reason);
    }
    return start - clock.nearest(elapsed);
  }

  /** When a model is first due, given its {@link #initialLast}. */
  public long initialNext(int model, long start, long last) {
    double advance;
    try {
      advance = roster.type(model).atomic().timeAdvance(roster.models[model]);
    } catch (Throwable cause) {
      throw faults.threw(model, Role.TIME_ADVANCE, start, cause);
    }
    if (last == start || advance >= Double.MAX_VALUE) {
      return next(model, start, advance);
    }
    long next = after(model, start, last, advance);
    // The elapsed time and the time advance are rounded apart, so they may cross by one tick.
    if (next < start - 1) {
      throw faults.broke(
          model,
          Role.INITIAL_ELAPSED,
          start,
          "the elapsed time is "
              + clock.toTime(start - last)
              + ", which is more than the time advance, "
              + advance
              + ".");
    }
    return Math.max(next, start);
  }

  private long after(int model, long now, long last, double advance) {
    if (advance > 0) {
      long ticks = clock.nearest(advance);
      if (ticks == 0) {
        roundedToZero++;
      }
      return ticks == Clock.BEYOND || last > Clock.LAST - ticks ? Clock.BEYOND : last + ticks;
    }
    // A model subtracts times as large as the clock's reading, each of them a rounded double.
    double rounding = 4 * Math.ulp(clock.toTime(now));
    if (-advance <= clock.resolution() + rounding) {
      return last;
    }
    throw faults.broke(
        model,
        Role.TIME_ADVANCE,
        now,
        "the time advance is " + advance + ", but must be zero or more.");
  }
}
