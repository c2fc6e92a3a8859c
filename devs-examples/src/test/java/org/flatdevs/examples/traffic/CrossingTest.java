package org.flatdevs.examples.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.flatdevs.Simulation;
import org.flatdevs.examples.traffic.TrafficLight.Phase;
import org.junit.jupiter.api.Test;

class CrossingTest {
  private final Map<Double, Sight> seen = new TreeMap<>();

  @Test
  void aLightLeftAloneCyclesEvery130() {
    run(new Crossing(new TrafficLight(Phase.RED_GREEN, 20), new Policeman(1000, 1)), 170);
    assertThat(seen)
        .isEqualTo(
            Map.of(
                40.0,
                Sight.GREY,
                50.0,
                Sight.GREY,
                100.0,
                Sight.GREY,
                110.0,
                Sight.YELLOW,
                170.0,
                Sight.GREY));
  }

  @Test
  void whenBothAreDueThePolicemanWinsAndTheLightsChangeIsDropped() {
    run(new Crossing(new TrafficLight(Phase.RED_GREEN, 0), new Policeman(60, 100)), 175);
    assertThat(seen).isEqualTo(Map.of(170.0, Sight.GREY));
  }

  private void run(Crossing crossing, double until) {
    try (Simulation<Crossing> simulation = CrossingSimulator.of(crossing)) {
      simulation.observe(CrossingPorts.seen(crossing), seen::put);
      simulation.runUntil(until);
    }
  }
}
