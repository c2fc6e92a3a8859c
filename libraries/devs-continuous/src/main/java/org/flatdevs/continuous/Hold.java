package org.flatdevs.continuous;

import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;

/**
 * The block that turns each {@code Double} on {@code in} into a constant signal, which lasts until
 * the next.
 */
@Atomic
public final class Hold extends SignalSource {
  private final double first;

  /**
   * Makes a hold.
   *
   * @param first its output until the first number comes
   */
  public Hold(double first) {
    this.first = Parameters.finite("first value", first);
  }

  @Override
  void update() {
    emit(Segment.of(first));
  }

  @DeltaExt
  void receive(double elapsed, @InPort Bag<Double> in) {
    pass(elapsed);
    double last = 0;
    for (double value : in) {
      last = Parameters.finite("value to hold", value);
    }
    emit(Segment.of(last));
    plan();
  }
}
