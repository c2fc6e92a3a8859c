package org.flatdevs.examples.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.continuous.ContinuousSystemSimulator;
import org.flatdevs.continuous.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BallTest {
  /**
   * A ball from height h lands at √(2h/g) with speed √(2gh), and each flight is e times the last.
   */
  @ParameterizedTest
  @CsvSource({"10, 0.7", "1, 0.5", "2, 0.9"})
  void bouncesFollowTheClosedFormAndComeToRest(double height, double restitution) {
    double quantum = 1e-4;
    Ball ball = Ball.dropped(height, restitution, quantum);
    List<double[]> bounces = new ArrayList<>();
    double fall = Math.sqrt(2 * height / Ball.GRAVITY);
    try (Simulation<Ball> simulation = BallSimulator.of(ball)) {
      simulation.observe(
          BallPorts.rebound(ball), (time, speed) -> bounces.add(new double[] {time, speed}));
      simulation.run();
      // The flights that are lower than one quantum are left out.
      double leftOut = 2 * Math.sqrt(2 * quantum / Ball.GRAVITY) / (1 - restitution);
      assertThat(simulation.time())
          .isCloseTo(fall * (1 + restitution) / (1 - restitution), within(1.1 * leftOut));
    }
    double time = fall;
    double speed = Ball.GRAVITY * fall;
    for (double[] bounce : bounces.subList(0, 5)) {
      speed *= restitution;
      assertThat(bounce).containsExactly(new double[] {time, speed}, within(10 * quantum));
      time += 2 * speed / Ball.GRAVITY;
    }
    assertThat(bounces.get(bounces.size() - 1)[1]).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.001, 0", "0.0104, 0", "0.0014, 0", "0.0104, 1e8", "0.0014, 1e8"})
  void anIntegratorMovesByTheTimeThatPassedThoughItsStepsAreRounded(double quantum, double start) {
    Integrator integrator = new Integrator(0, 1e6, quantum);
    double[] last = {0};
    try (Simulation<Integrator> simulation =
        IntegratorSimulator.of(integrator, Settings.defaults().withStartTime(start))) {
      simulation.observe(IntegratorPorts.value(integrator), (time, value) -> last[0] = value);
      simulation.runUntil(start + 0.001);
    }
    assertThat(last[0]).isCloseTo(1000, within(0.1));
  }

  @Test
  void theBallOfEquationsComesToRestJustBeforeItsBouncesPileUp() {
    ContinuousSystem<Void, Double> ball =
        BouncingBall.dropped(10, 0.8, Solver.of(org.flatdevs.continuous.Method.QSS3, 1e-6));
    try (Simulation<?> simulation = ContinuousSystemSimulator.of(ball)) {
      simulation.run();
      // The flights that are left out start at under 0.01 metres a second.
      assertThat(simulation.time())
          .isBetween(12.850588 - 2 * 0.01 / Ball.GRAVITY / (1 - 0.8), 12.850588);
      assertThat(ball.valueAt("height", 100)).isCloseTo(0, within(1e-9));
    }
  }
}
