package org.flatdevs.continuous;

import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.jspecify.annotations.Nullable;

/** A block that reads the signal on {@code in}, and sends discrete messages about it. */
abstract class SignalReader extends ContinuousModel {
  final transient Curve input = new Curve();
  transient boolean hasSignal;

  /** The input has a new segment. */
  abstract void hear();

  @DeltaExt
  final void receive(double elapsed, @InPort Bag<Segment> in) {
    pass(elapsed);
    in.forEach(signal -> input.set(clock.now, Faults.requireFinite(signal)));
    hear();
    hasSignal = true;
    plan();
  }

  @Override
  public final List<String> variables() {
    return List.of();
  }

  @Override
  final @Nullable Curve curveOf(String variable) {
    return null;
  }

  @Override
  final void begin() {}
}
