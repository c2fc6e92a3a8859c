package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Sequential;
import org.junit.jupiter.api.Test;

class DefaultZeroTimeLimitTest {
  @Atomic
  static final class Spinner {
    @TimeAdvance final double sigma = 0;
  }

  @Coupled
  record Spinners(List<Spinner> all) {}

  @OnEachEngine
  void aSmallLoopEndsAfterTenMillionCycles(Sequential engine) {
    try (var simulation =
        DefaultZeroTimeLimitTest_SpinnerSimulator.of(new Spinner(), engine.settings())) {
      assertThatThrownBy(simulation::run)
          .hasMessageContainingAll("10,000,010 cycles", "the root model (Spinner)");
    }
  }

  @Test
  void aLoopOfManyModelsEndsAfterFarFewer() {
    Spinners spinners = new Spinners(Stream.generate(Spinner::new).limit(5000).toList());
    try (var simulation = DefaultZeroTimeLimitTest_SpinnersSimulator.of(spinners)) {
      assertThatThrownBy(simulation::run).hasMessageContainingAll("all[9] (Spinner) and 4990 more");
      assertThat(simulation.statistics().internalTransitions())
          .isBetween(200_000_000L, 220_000_000L);
    }
  }
}
