package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.flatdevs.SimulationException;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoPorts;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;

class TimeTest {
  private static Puppet every(double period) {
    Puppet puppet = new Puppet();
    puppet.advance = () -> period;
    return puppet;
  }

  @OnEachEngine
  void periodsOfATenthAndThreeTenthsMeetForEver(Sequential engine) {
    Duo duo = new Duo(every(0.1), every(0.3));
    try (var simulation = DuoSimulator.of(duo, engine.settings())) {
      simulation.runUntil(3000);
      assertThat(simulation.statistics().cycles()).isEqualTo(30_000);
    }
    assertThat(duo.b().log)
        .startsWith("0.3 int", "0.6 int", "0.9 int")
        .endsWith("3000.0 int")
        .hasSize(10_000);
  }

  @OnEachEngine
  void aTimeAdvanceIsRoundedToTheNearestTick(Sequential engine) {
    Duo duo =
        new Duo(new Puppet(1.4, 1.5, 0.5, 0.49, -1, -1e-17, 0x1p52), new Puppet(Double.MAX_VALUE));
    try (var simulation = DuoSimulator.of(duo, engine.settings().withResolution(1))) {
      simulation.run();
      assertThat(simulation.statistics().advancesRoundedToZero()).isEqualTo(1);
    }
    assertThat(duo.a().log)
        .containsExactly(
            "1.0 int",
            "3.0 int",
            "4.0 int",
            "4.0 int",
            "4.0 int",
            "4.0 int",
            (4 + 0x1p52) + " int");
  }

  @OnEachEngine
  void lateInTheRangeRoundingAloneCanMakeATimeAdvanceNegative(Sequential engine) {
    try (var simulation =
        DuoSimulator.of(
            new Duo(new Puppet(5e9, -Math.ulp(5e9), -1e-4), new Puppet()), engine.settings())) {
      assertThat(simulation.step()).isTrue();
      assertThat(simulation.nextEventTime()).isEqualTo(5e9);
      assertThatThrownBy(simulation::step).hasMessageContaining("the time advance is -1.0E-4");
    }
  }

  @OnEachEngine
  void anEventPastTheRangeIsAnErrorOnlyIfTheRunGetsThere(Sequential engine) {
    for (Puppet late : List.of(new Puppet(1e300), new Puppet(9e9, 9e9))) {
      try (var simulation = DuoSimulator.of(new Duo(new Puppet(), late), engine.settings())) {
        simulation.runUntil(9.1e9);
        assertThat(simulation.nextEventTime()).isFinite().isGreaterThan(9.2e9);
        assertThatThrownBy(simulation::run)
            .isInstanceOf(SimulationException.class)
            .hasMessageStartingWith("b (Puppet)")
            .hasMessageContaining("withResolution");
      }
    }
  }

  @OnEachEngine
  void theClocksOwnTimesWorkOverTheWholeRange(Sequential engine) {
    Random random = new Random(1);
    Puppet erratic = new Puppet(random.doubles(200, 0, 8e7).toArray());
    Duo duo = new Duo(erratic, new Puppet());
    try (var simulation = DuoSimulator.of(duo, engine.settings())) {
      for (int i = 0; i < 50; i++) {
        double next = simulation.nextEventTime();
        simulation.runBefore(next);
        assertThat(simulation.time()).isEqualTo(next);
        assertThat(simulation.statistics().cycles()).isEqualTo(2L * i);
        simulation.inject(DuoPorts.in(duo), simulation.time(), "collides");
        simulation.runUntil(simulation.nextEventTime());
        simulation.inject(DuoPorts.in(duo), simulation.time(), "follows");
        simulation.runUntil(simulation.time());
        assertThat(simulation.statistics().confluentTransitions()).isEqualTo(i + 1);
        assertThat(simulation.statistics().cycles()).isEqualTo(2 * i + 2);
      }
    }
  }

  @OnEachEngine
  void theClockReadsTheTimeThatWasRunTo(Sequential engine) {
    Duo duo = new Duo(new Puppet(1, 0, 3), new Puppet());
    try (var simulation = DuoSimulator.of(duo, engine.settings())) {
      simulation.runUntil(1 / 3.0);
      assertThat(simulation.time()).isEqualTo(1 / 3.0);
      simulation.runUntil(0.333333333);
      assertThat(simulation.time()).isEqualTo(1 / 3.0);
      simulation.runBefore(1);
      assertThat(simulation.time()).isEqualTo(1);
      assertThat(duo.a().log).isEmpty();
      simulation.runUntil(1);
      assertThat(duo.a().log).hasSize(2);
      simulation.runUntil(Double.POSITIVE_INFINITY);
      assertThat(simulation.time()).isEqualTo(4);
      assertThat(simulation.nextEventTime()).isInfinite();
      simulation.runBefore(1e12);
      assertThat(simulation.time()).isEqualTo(1e12);
    }
  }

  @OnEachEngine
  void aRunCanStartLaterAndAModelPartWayThroughItsState(Sequential engine) {
    Duo duo = new Duo(new Puppet(5).saying("a"), new Puppet());
    duo.a().elapsedAtStart = 2;
    duo.b().elapsedAtStart = 150;
    try (var simulation = DuoSimulator.of(duo, engine.settings().withStartTime(100))) {
      assertThat(simulation.time()).isEqualTo(100);
      simulation.run();
    }
    assertThat(duo.a().log).containsExactly("103.0 int");
    assertThat(duo.b().log).containsExactly("103.0 ext 153.0 [a]");
  }

  @OnEachEngine
  void anInitialElapsedTimeLiesBetweenZeroAndTheTimeAdvance(Sequential engine) {
    for (double elapsed : new double[] {-1, Double.NaN, 5.1, 1e20}) {
      Duo duo = new Duo(new Puppet(), new Puppet(5));
      duo.b().elapsedAtStart = elapsed;
      assertThatThrownBy(() -> DuoSimulator.of(duo, engine.settings()))
          .hasMessageStartingWith(
              "b (Puppet) failed in @InitialElapsed elapsedAtStart at time 0.0: the elapsed time is"
                  + " "
                  + elapsed);
    }
    Duo duo = new Duo(new Puppet(), new Puppet(5));
    duo.b().elapsedAtStart = 5;
    try (var simulation = DuoSimulator.of(duo, engine.settings())) {
      assertThat(simulation.nextEventTime()).isZero();
    }
    assertThatThrownBy(() -> DuoSimulator.of(duo, engine.settings().withStartTime(1e10)))
        .hasMessageContaining("withResolution");
  }
}
