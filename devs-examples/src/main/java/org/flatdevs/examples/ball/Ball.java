package org.flatdevs.examples.ball;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;

/** The velocity is the slope of the height. The port gives the speed of each rebound. */
@Coupled
@OutPort("rebound")
@Couple(
    from = "velocity.value",
    to = {"height.slope", "floor.velocity"})
@Couple(from = "height.value", to = "floor.height")
@Couple(
    from = "floor.rebound",
    to = {"velocity.reset", "rebound"})
@Couple(from = "floor.acceleration", to = "velocity.slope")
public record Ball(
    Integrator velocity, @SuppressWarnings("UnfedInput") Integrator height, Floor floor) {
  /** In metres a second squared. */
  public static final double GRAVITY = 9.81;

  /** Makes a ball that falls from rest. The error is in proportion to the quantum. */
  public static Ball dropped(double height, double restitution, double quantum) {
    return new Ball(
        new Integrator(0, -GRAVITY, quantum),
        new Integrator(height, 0, quantum),
        new Floor(restitution, quantum));
  }
}
