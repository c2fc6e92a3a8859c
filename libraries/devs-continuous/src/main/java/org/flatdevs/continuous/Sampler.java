package org.flatdevs.continuous;

import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * The block that sends the value of the signal on {@code in} as a {@code Double}, at each multiple
 * of a period from when that signal begins. If the signal jumps at such a time, the sample is its
 * value before the jump.
 */
@Atomic
public final class Sampler extends SignalReader {
  private final double period;

  /** The multiple of the period that is sampled next. */
  private transient long next;

  /**
   * Makes a sampler.
   *
   * @param period the time between two samples
   */
  public Sampler(double period) {
    this.period = Parameters.positive("period", period);
  }

  @Override
  void hear() {
    if (hasSignal) {
      return;
    }
    if (period < clock.resolution) {
      throw Faults.stepUnderATick("The sampler", clock, "Take a longer period");
    }
    next = (long) Math.floor(clock.timeAhead(0) / period);
    skipTo(clock.now);
  }

  private void skipTo(long tick) {
    while (clock.tickAt((double) next * period) < tick) {
      next++;
    }
  }

  @Override
  long dueTick() {
    return hasSignal ? clock.tickAt((double) next * period) : TickClock.NEVER;
  }

  @Output
  void send(@OutPort Out<Double> out) {
    if (isDue()) {
      out.send(input.value(clock, (double) (dueTick() - clock.now)));
    }
  }

  @Override
  void act() {
    skipTo(clock.now + 1);
  }
}
