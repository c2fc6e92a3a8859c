package org.flatdevs.continuous;

import org.flatdevs.annotation.Atomic;

/** The block whose signal jumps once. */
@Atomic
public final class Step extends SignalSource {
  private final double time;
  private final double before;
  private final double after;

  /**
   * Makes a step.
   *
   * @param time when it jumps
   * @param before its value until then
   * @param after its value from then on
   */
  public Step(double time, double before, double after) {
    this.time = Parameters.finite("time", time);
    this.before = Parameters.finite("value before", before);
    this.after = Parameters.finite("value after", after);
  }

  /**
   * Makes a signal that never changes.
   *
   * @param value its value
   * @return a step with that on both sides
   */
  public static Step constant(double value) {
    return new Step(0, value, value);
  }

  @Override
  void update() {
    boolean hasJumped = clock.tickAt(time) <= clock.now;
    emit(Segment.of(hasJumped ? after : before));
    updateTick = hasJumped ? TickClock.NEVER : clock.tickAt(time);
  }
}
