package org.flatdevs.examples.phold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.flatdevs.examples.devstone.Work;
import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;

class PholdTest {
  @Test
  void eachEventHopsOncePerMeanDelay() {
    Scenario.of(() -> Phold.of(100, 0.25, Work.NONE), PholdSimulator::of)
        .runUntil(1000)
        .satisfies(phold -> assertThat(phold.hops()).isCloseTo(80_000, withinPercentage(1)));
  }
}
