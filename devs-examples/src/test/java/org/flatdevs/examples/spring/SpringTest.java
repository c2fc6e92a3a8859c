package org.flatdevs.examples.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Simulation;
import org.flatdevs.continuous.Method;
import org.flatdevs.continuous.SamplerPorts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpringTest {
  /** With no damping, x = (1 - cos 2t) / 4. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void theSamplerSendsThePositionAtEachWholeTime(Method method) {
    Spring spring = new Spring(4, 0, method, 1e-4);
    List<Double> times = new ArrayList<>();
    try (Simulation<Spring> simulation = SpringSimulator.of(spring)) {
      simulation.observe(
          SamplerPorts.out(spring.sampler()),
          (time, x) -> {
            times.add(time);
            assertThat(x).isCloseTo((1 - Math.cos(2 * time)) / 4, within(1e-3));
          });
      simulation.runUntil(4);
    }
    assertThat(times).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
  }
}
