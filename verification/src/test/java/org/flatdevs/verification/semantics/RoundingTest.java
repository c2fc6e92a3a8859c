package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.flatdevs.Settings;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.verification.support.EveryEngine;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Sequential;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a run says when its ticks are too long for its models. */
class RoundingTest {
  /** Sleeps until each third, and sleeps again if it wakes early. */
  @Atomic
  static final class Sleeper {
    int third = 1;

    @TimeAdvance double sigma = 1 / 3.0;

    @DeltaInt
    void wake(@Now double now) {
      third += now >= third / 3.0 ? 1 : 0;
      sigma = third / 3.0 - now;
    }
  }

  @Coupled
  record Dormitory(List<Sleeper> sleepers) {}

  interface Gaps {
    double after(int firings, RandomGenerator random);
  }

  @Atomic
  static final class Timer {
    final Gaps gaps;
    int firings;

    @TimeAdvance double sigma;

    Timer(Gaps gaps) {
      this.gaps = gaps;
    }

    @DeltaInt
    void fire(RandomGenerator random) {
      sigma = gaps.after(++firings, random);
    }
  }

  @Atomic
  static final class Planner {
    final Gaps gaps;
    int firings;

    @NextTime double due;

    Planner(Gaps gaps) {
      this.gaps = gaps;
    }

    @DeltaInt
    void fire(@Now double now, RandomGenerator random) {
      due = now + gaps.after(++firings, random);
    }
  }

  @Coupled
  record Both(Planner planner, Timer timer) {}

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  @Tag("slow")
  void aLoopThatRoundingCausesIsEndedEarlyWithTheDelayAndBothCures(Settings settings) {
    for (int size : new int[] {2, 5000}) {
      try (var simulation =
          RoundingTest_DormitorySimulator.of(
              new Dormitory(Stream.generate(Sleeper::new).limit(size).toList()), settings)) {
        assertThatThrownBy(() -> simulation.runUntil(10.1))
            .isInstanceOf(SimulationException.class)
            .hasMessageMatching(
                "sleepers\\[\\d+] \\(Sleeper\\) failed in @TimeAdvance sigma at time 0.333333333:"
                    + " rounding has put the run in a zero-time loop.*")
            .hasMessageContainingAll(
                "a delay of " + (1 / 3.0 - 0.333333333), "@NextTime", "Settings.withResolution");
        assertThat(simulation.statistics().internalTransitions())
            .isLessThan(120L * Math.max(1000, size));
      }
    }
  }

  @OnEachEngine
  void aLimitInTheSettingsDecidesWhenAndTheMessageStillBlamesRounding(Sequential engine) {
    for (long limit : new long[] {50, 150_000}) {
      try (var simulation =
          RoundingTest_SleeperSimulator.of(
              new Sleeper(), engine.settings().withZeroTimeLimit(limit))) {
        assertThatThrownBy(simulation::run)
            .hasMessageContaining("rounding has put the run in a zero-time loop");
        assertThat(simulation.statistics().cycles()).isEqualTo(limit);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aPeriodOfLessThanATickIsNamedOnEveryEngine(Settings settings) {
    assertThat(warnings((firings, random) -> 0.625e-9, settings, 1e-6))
        .containsExactly(
            "Rounding to ticks of 1.0E-9 distorts planner (Planner): its delay of 6.25E-10 becomes"
                + " 1.0E-9. Choose shorter ticks with Settings.withResolution.",
            "Rounding to ticks of 1.0E-9 distorts timer (Timer): its delay of 6.25E-10 becomes"
                + " 1.0E-9. Choose shorter ticks with Settings.withResolution, or use @NextTime so"
                + " that the errors do not add up.");
  }

  @Test
  void delaysThatAreDistortedAsARuleGetAWarning() {
    Settings plain = Settings.defaults();

    assertThat(warnings((firings, random) -> firings % 2 == 0 ? 1 : 1e-10, plain, 10))
        .hasSize(2)
        .allMatch(text -> text.contains("becomes zero"));
    assertThat(
            warnings((firings, random) -> random.nextExponential(), plain.withResolution(1), 1000))
        .hasSize(2)
        .allMatch(text -> text.contains("only a few ticks long"));
    assertThat(
            warnings(
                (firings, random) -> 10.6 + 0.3 * random.nextDouble(),
                plain.withResolution(1),
                5000))
        .hasSize(2);
    assertThat(warnings((firings, random) -> 1 / 60.0, plain.withResolution(0.001), 10)).hasSize(2);
  }

  @Test
  void chanceAndHarmlessRoundingGetNone() {
    double tenYears = 10 * 365 * 86_400.0;
    Settings plain = Settings.defaults();

    assertThat(
            warnings(
                (firings, random) -> firings == 70 ? 1e-10 : 600 * random.nextExponential(),
                plain,
                tenYears))
        .isEmpty();
    assertThat(
            warnings(
                (firings, random) -> 600 * random.nextExponential(),
                plain.withResolution(1),
                tenYears))
        .isEmpty();
    assertThat(warnings((firings, random) -> firings % 2 == 0 ? 0 : 1 / 60.0, plain, 3600))
        .isEmpty();
    assertThat(warnings((firings, random) -> firings % 2 == 0 ? 0.1 + 0.2 - 0.3 : 1, plain, 100))
        .isEmpty();
    assertThat(warnings((firings, random) -> 0.3, plain.withResolution(0.1), 100)).isEmpty();
  }

  private static List<String> warnings(Gaps gaps, Settings settings, double end) {
    try (var simulation =
        RoundingTest_BothSimulator.of(new Both(new Planner(gaps), new Timer(gaps)), settings)) {
      simulation.runUntil(end);
      return Driver.of(simulation).warnings();
    }
  }
}
