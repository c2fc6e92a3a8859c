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

/** Turns the ball round when it comes down to zero height. */
@Atomic
public final class Floor {
  private final double restitution;
  private final double quantum;
  private double lastVelocity;

  @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

  public Floor(double restitution, double quantum) {
    this.restitution = restitution;
    this.quantum = quantum;
  }

  @DeltaExt
  void watch(@InPort Bag<Double> height, @InPort Bag<Double> velocity) {
    for (double value : velocity) {
      lastVelocity = value;
    }
    if (!height.isEmpty() && height.first() < quantum / 2 && lastVelocity < 0) {
      sigma = 0;
    }
  }

  @Output
  void push(@OutPort Out<Double> rebound, @OutPort Out<Double> acceleration) {
    double speed = -restitution * lastVelocity;
    boolean risesOneQuantum = speed * speed / (2 * Ball.GRAVITY) >= quantum;
    rebound.send(risesOneQuantum ? speed : 0);
    if (!risesOneQuantum) {
      acceleration.send(0.0);
    }
  }

  @DeltaInt
  void settle() {
    sigma = Double.POSITIVE_INFINITY;
  }
}
