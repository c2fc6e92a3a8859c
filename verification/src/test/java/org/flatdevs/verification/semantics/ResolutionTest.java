package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flatdevs.Population;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.Resolution;
import org.flatdevs.testing.Scenario;
import org.flatdevs.verification.support.EveryEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A start hook may ask for the length of a tick. */
class ResolutionTest {
  /** Fires once, after three ticks. */
  @Atomic
  static final class Ticks {
    @NextTime double due;

    @OnStart
    void start(@Now double now, @Resolution double tick) {
      due = now + 3 * tick;
    }

    @DeltaInt
    void fire() {
      due = Double.POSITIVE_INFINITY;
    }
  }

  @Coupled
  record Fixed(Ticks one, Ticks other) {}

  @Coupled
  record Members(Population<Ticks> all) {}

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void inAFixedModelAndInAMember(Settings engine) {
    Settings settings = engine.withResolution(0.25);
    try (Simulation<?> fixed =
            ResolutionTest_FixedSimulator.of(new Fixed(new Ticks(), new Ticks()), settings);
        Simulation<?> members =
            ResolutionTest_MembersSimulator.of(
                new Members(Population.of(List.of(new Ticks()))), settings)) {
      assertThat(fixed.nextEventTime()).isEqualTo(0.75);
      assertThat(members.nextEventTime()).isEqualTo(0.75);
    }
  }

  @Test
  void underTheTestKit() {
    Scenario.of(
            Ticks::new, ResolutionTest_TicksSimulator::of, Settings.defaults().withResolution(0.25))
        .isDueAt(0.75)
        .run()
        .hasPureFunctions()
        .isRepeatable();
  }
}
