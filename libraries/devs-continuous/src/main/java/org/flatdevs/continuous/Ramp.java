package org.flatdevs.continuous;

import org.flatdevs.annotation.Atomic;

/** The block whose signal is zero until some time, and then rises steadily. */
@Atomic
public final class Ramp extends SignalSource {
  private final double time;
  private final double slope;

  /**
   * Makes a ramp.
   *
   * @param time when it starts to rise
   * @param slope its rise in a unit of time
   */
  public Ramp(double time, double slope) {
    this.time = Parameters.finite("time", time);
    this.slope = Parameters.finite("slope", slope);
  }

  @Override
  void update() {
    boolean rises = clock.tickAt(time) <= clock.now;
    emit(rises ? Segment.of(slope * (clock.timeAhead(0) - time), slope) : Segment.of(0));
    updateTick = rises ? TickClock.NEVER : clock.tickAt(time);
  }
}
