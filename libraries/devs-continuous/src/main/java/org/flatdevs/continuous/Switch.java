package org.flatdevs.continuous;

import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;

/**
 * The block that passes on one of the signals {@code whenTrue} and {@code whenFalse}, as the last
 * {@code Boolean} on {@code control} says. Before the first, it takes that as false.
 */
@Atomic
public final class Switch extends SignalFunction {
  private transient boolean position;

  /** Makes a switch. */
  public Switch() {
    super(2);
  }

  @Override
  String nameOfInput(int input) {
    return input == 0 ? "whenFalse" : "whenTrue";
  }

  @DeltaExt
  void receive(
      double elapsed,
      @InPort Bag<Boolean> control,
      @InPort Bag<Segment> whenFalse,
      @InPort Bag<Segment> whenTrue) {
    pass(elapsed);
    control.forEach(chosen -> position = chosen);
    whenFalse.forEach(signal -> take(0, signal));
    whenTrue.forEach(signal -> take(1, signal));
    respond();
  }

  @Override
  void compute() {
    emit(input(position ? 1 : 0));
  }
}
