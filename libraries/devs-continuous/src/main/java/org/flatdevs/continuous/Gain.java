package org.flatdevs.continuous;

import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;

/** The block that multiplies the signal on {@code in} by a constant. */
@Atomic
public final class Gain extends SignalFunction {
  private final double factor;

  /**
   * Makes a gain.
   *
   * @param factor the constant
   */
  public Gain(double factor) {
    super(1);
    this.factor = Parameters.finite("factor", factor);
  }

  @DeltaExt
  void receive(double elapsed, @InPort Bag<Segment> in) {
    pass(elapsed);
    in.forEach(signal -> take(0, signal));
    respond();
  }

  @Override
  void compute() {
    Segment in = input(0);
    emit(
        new Segment(
            factor * in.c0(),
            factor * in.c1(),
            factor * in.c2(),
            factor * in.c3(),
            factor * in.c4()));
  }
}
