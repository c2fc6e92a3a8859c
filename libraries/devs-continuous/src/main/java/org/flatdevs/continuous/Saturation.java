package org.flatdevs.continuous;

import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;

/** The block that keeps the signal on {@code in} between two limits. */
@Atomic
public final class Saturation extends SignalFunction {
  private final double low;
  private final double high;

  /**
   * Makes a saturation.
   *
   * @param low the least output, or minus infinity
   * @param high the greatest output, or infinity
   */
  public Saturation(double low, double high) {
    super(1);
    Parameters.require(
        low < high,
        "The low limit must be under the high one, but they are " + low + " and " + high + ".");
    this.low = low;
    this.high = high;
  }

  @DeltaExt
  void receive(double elapsed, @InPort Bag<Segment> in) {
    pass(elapsed);
    in.forEach(signal -> take(0, signal));
    respond();
  }

  /**
   * Each segment is chosen by the next tick, so that one which leaves the range does not overshoot.
   */
  @Override
  void compute() {
    Segment in = input(0);
    double next = inputs[0].value(clock, 1);
    if (Math.max(in.c0(), next) > high || Math.min(in.c0(), next) < low) {
      double held = Math.max(low, Math.min(high, in.c0()));
      emit(Segment.of(held));
      boolean staysOut = (in.c0() >= high && next > high) || (in.c0() <= low && next < low);
      updateTick =
          staysOut ? LevelCrossing.nextTick(in, held, held == high ? -1 : 1, clock) : clock.now + 1;
    } else {
      emit(in);
      updateTick = Math.min(tickBefore(in, high, 1), tickBefore(in, low, -1));
    }
  }

  private long tickBefore(Segment in, double limit, int direction) {
    long tick =
        Double.isInfinite(limit)
            ? TickClock.NEVER
            : LevelCrossing.nextTick(in, limit, direction, clock);
    return tick == TickClock.NEVER ? tick : Math.max(clock.now + 1, tick - 1);
  }
}
