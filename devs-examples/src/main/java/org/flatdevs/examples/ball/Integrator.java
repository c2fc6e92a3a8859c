package org.flatdevs.examples.ball;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/**
 * A first-order quantised-state integrator. Where a stepping solver asks what the value is after a
 * fixed time, this asks when the value will have moved by a fixed quantum.
 */
@Atomic
public final class Integrator {
  private final double quantum;
  private double slope;

  /** The value at the last transition. */
  private double exact;

  /** The value that was last sent. */
  private double quantised;

  private boolean mustAnnounce = true;

  public Integrator(double value, double slope, double quantum) {
    this.exact = value;
    this.quantised = value;
    this.slope = slope;
    this.quantum = quantum;
  }

  @TimeAdvance
  double timeAdvance() {
    if (mustAnnounce) {
      return 0;
    }
    // Rounding to a tick can carry the value just past its next level.
    return slope == 0 ? Double.POSITIVE_INFINITY : Math.max(0, (nextLevel() - exact) / slope);
  }

  @Output
  void announce(@OutPort Out<Double> value) {
    value.send(nextLevel());
  }

  @DeltaInt
  void reachLevel() {
    quantised = nextLevel();
    exact = quantised;
    mustAnnounce = false;
  }

  @DeltaExt
  void steer(double elapsed, @InPort("slope") Bag<Double> slopes, @InPort Bag<Double> reset) {
    exact += slope * elapsed;
    for (double next : slopes) {
      slope = next;
    }
    for (double value : reset) {
      exact = value;
      quantised = value;
      mustAnnounce = true;
    }
  }

  private double nextLevel() {
    return mustAnnounce ? quantised : quantised + Math.copySign(quantum, slope);
  }
}
