package org.flatdevs.examples.ball;

import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.continuous.Equations;
import org.flatdevs.continuous.Solver;
import org.flatdevs.continuous.Variable;

/** The same ball as {@link Ball}, written as equations. */
public final class BouncingBall {
  /** A ball that would rebound more slowly than this, in metres a second, stays on the floor. */
  private static final double SLOWEST = 0.01;

  private BouncingBall() {}

  /** Makes a ball that falls from rest. Its port {@code events} gives the speed of each rebound. */
  public static ContinuousSystem<Void, Double> dropped(
      double from, double restitution, Solver solver) {
    Equations<Void, Double> ball = new Equations<>();
    Variable height = ball.state("height", from);
    Variable velocity = ball.state("velocity", 0);
    Variable gravity = ball.input("gravity", Ball.GRAVITY);
    ball.derivative(height, at -> at.get(velocity));
    ball.derivative(velocity, at -> -at.get(gravity));
    ball.whenFalling(
        "floor",
        at -> at.get(height),
        change -> {
          double speed = -restitution * change.get(velocity);
          if (speed < SLOWEST) {
            speed = 0;
            change.set(gravity, 0);
          }
          change.set(velocity, speed);
          change.send(speed);
        });
    return ball.build(solver);
  }
}
