package org.flatdevs.examples.ball;

import java.util.Locale;
import org.flatdevs.Simulation;
import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.continuous.ContinuousSystemPorts;
import org.flatdevs.continuous.ContinuousSystemSimulator;
import org.flatdevs.continuous.Method;
import org.flatdevs.continuous.Solver;

/** Drops a ball from ten metres, and prints each bounce. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    ContinuousSystem<Void, Double> ball =
        BouncingBall.dropped(10, 0.7, Solver.of(Method.QSS3, 1e-6));
    try (Simulation<?> simulation = ContinuousSystemSimulator.of(ball)) {
      simulation.observe(
          ContinuousSystemPorts.events(ball),
          (time, speed) ->
              System.out.printf(Locale.ROOT, "%.4f s: rebounds at %.4f m/s%n", time, speed));
      simulation.run();
      double pileUp = Math.sqrt(2 * 10 / Ball.GRAVITY) * (1 + 0.7) / (1 - 0.7);
      System.out.printf(
          Locale.ROOT,
          "At rest after %.4f s. The ideal ball's bounces pile up at %.4f s.%n",
          simulation.time(),
          pileUp);
    }
  }
}
