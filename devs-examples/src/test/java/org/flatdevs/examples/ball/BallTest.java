package org.flatdevs.examples.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Simulation;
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
}
