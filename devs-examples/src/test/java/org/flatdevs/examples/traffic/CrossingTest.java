package org.flatdevs.examples.traffic;

import static org.flatdevs.testing.Event.at;

import org.flatdevs.examples.traffic.TrafficLight.Phase;
import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;

class CrossingTest {
  @Test
  void aLightLeftAloneCyclesEvery130() {
    crossing(20, 1000, 1)
        .runUntil(170)
        .sent(
            CrossingPorts::seen,
            at(40, Sight.GREY),
            at(50, Sight.GREY),
            at(100, Sight.GREY),
            at(110, Sight.YELLOW),
            at(170, Sight.GREY));
  }

  @Test
  void whenBothAreDueThePolicemanWinsAndTheLightsChangeIsDropped() {
    crossing(0, 60, 100)
        .runUntil(100)
        .wasSilent()
        .hasState(crossing -> crossing.light().phase(), Phase.BLINKING)
        .runUntil(175)
        .sent(CrossingPorts::seen, at(170, Sight.GREY))
        .isSound();
  }

  private static Scenario<Crossing> crossing(double alreadySpent, double rest, double work) {
    return Scenario.of(
        () ->
            new Crossing(
                new TrafficLight(Phase.RED_GREEN, alreadySpent), new Policeman(rest, work)),
        CrossingSimulator::of);
  }
}
