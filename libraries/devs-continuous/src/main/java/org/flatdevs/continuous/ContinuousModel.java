package org.flatdevs.continuous;

import java.util.List;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.Resolution;
import org.flatdevs.annotation.TimeAdvance;
import org.jspecify.annotations.Nullable;

/**
 * An atomic model of this package: a {@link ContinuousSystem} or a block. Its variables have a
 * value at every time, and not only at its transitions.
 */
public abstract class ContinuousModel {
  // In every model here, a field is transient only so that traces and plots leave it out.

  /** A double holds a wait of this many ticks exactly. A longer one is made in parts. */
  private static final long LONGEST_WAIT = 1L << 49;

  final transient TickClock clock = new TickClock();

  @TimeAdvance transient double advance = Double.POSITIVE_INFINITY;

  private transient long wakeTick = TickClock.NEVER;

  ContinuousModel() {}

  /**
   * Names the variables.
   *
   * @return the states and inputs of equations; or for a block that sends a signal, {@code out}
   */
  public abstract List<String> variables();

  /**
   * Gives the piece of curve that a variable is on. Call it while the run is paused, or after it.
   *
   * @param variable one of the {@link #variables}
   * @param time from this model's last transition to its next, such as {@code simulation.time()}
   * @return the curve from that time on
   */
  public final Segment segmentAt(String variable, double time) {
    Curve curve = curveOf(variable);
    if (curve == null) {
      throw new IllegalArgumentException(
          "There is no variable "
              + variable
              + ". The first few are: "
              + variables().stream().limit(12).toList()
              + ".");
    }
    return curve.segment(clock, clock.toTicks(time - clock.timeAhead(0)));
  }

  /**
   * Reads a variable. Call it while the run is paused, or after it.
   *
   * @param variable one of the {@link #variables}
   * @param time from this model's last transition to its next, such as {@code simulation.time()}
   * @return its value then
   */
  public final double valueAt(String variable, double time) {
    return segmentAt(variable, time).c0();
  }

  abstract @Nullable Curve curveOf(String variable);

  /** The start of the run. */
  abstract void begin();

  abstract long dueTick();

  /** The internal transition. */
  abstract void act();

  /** Input can change what is sent in the very next cycle. */
  @Lookahead
  final double lookahead() {
    return Lookahead.NEXT_CYCLE;
  }

  @OnStart
  final void start(@Now double now, @Resolution double resolution) {
    clock.start(now, resolution);
    begin();
    plan();
  }

  @DeltaInt
  final void fire() {
    clock.now = wakeTick;
    if (dueTick() == clock.now) {
      act();
    }
    plan();
  }

  /** Whether the output function that is now called is for the tick that is due. */
  final boolean isDue() {
    return wakeTick == dueTick();
  }

  /** Starts an external transition. */
  final void pass(double elapsed) {
    clock.now += Math.round(clock.toTicks(elapsed));
  }

  /** Ends every transition. */
  final void plan() {
    long due = dueTick();
    wakeTick = due == TickClock.NEVER ? due : clock.now + Math.min(due - clock.now, LONGEST_WAIT);
    advance =
        due == TickClock.NEVER
            ? Double.POSITIVE_INFINITY
            : clock.toTime((double) (wakeTick - clock.now));
  }
}
