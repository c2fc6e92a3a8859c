package org.flatdevs.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.Formalism;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class FaultTest {
  @Coupled(formalism = Formalism.CLASSIC)
  @Couple(from = "a.out", to = "b.in")
  @Couple(from = "b.out", to = "a.in")
  record Classic(Ticker a, Ticker b) {}

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("flatdevs-"));
  }

  static Stream<Engine> engines() {
    return Pair.engines();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void theFirstFaultInCanonicalOrderReachesTheCallerAfterAllThatCameBefore(Engine engine) {
    Ticker left =
        new Ticker(1, 100) {
          @Override
          void onInternal() {
            if (count == 41) {
              throw new IllegalStateException("a transition");
            }
          }
        };
    Ticker right =
        new Ticker(1, 100) {
          @Override
          void onOutput() {
            if (count == 40) {
              throw new IllegalStateException("an output");
            }
          }
        };
    List<Integer> seen = new ArrayList<>();
    Simulation<Pair> simulation = new Pair(left, right).on(engine);
    simulation.observe(TickerPorts.out(left), (time, count) -> seen.add(count));
    assertThatThrownBy(simulation::run)
        .isInstanceOf(SimulationException.class)
        .hasMessageStartingWith("right (Ticker) failed in @Output tick at time 41.0")
        .hasRootCauseMessage("an output");
    assertThat(seen).isEqualTo(IntStream.range(0, 40).boxed().toList());
    assertThatIllegalStateException().isThrownBy(simulation::step);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anObserversExceptionComesOutAsItIs(Engine engine) {
    Pair pair = new Pair(new Ticker(1, Integer.MAX_VALUE), new Ticker(1, Integer.MAX_VALUE));
    Simulation<Pair> simulation = pair.on(engine);
    RuntimeException thrown = new RuntimeException();
    simulation.observe(
        TickerPorts.out(pair.right()),
        (time, count) -> {
          throw thrown;
        });
    assertThatThrownBy(simulation::run).isSameAs(thrown);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aZeroTimeLoopEndsAsOnTheFlatEngine(Engine engine) {
    Function<Engine, String> message =
        on -> {
          try (Simulation<Pair> simulation =
              new Pair(new Ticker(1, 3), new Ticker(0, Integer.MAX_VALUE)).on(on)) {
            return catchThrowable(simulation::run).getMessage();
          }
        };
    assertThat(message.apply(engine))
        .contains("zero-time loop", "right (Ticker)")
        .isEqualTo(message.apply(Engine.flat()));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aClassicModelIsRefused(Engine engine) {
    assertThatThrownBy(
            () ->
                FaultTest_ClassicSimulator.of(
                    new Classic(new Ticker(1, 1), new Ticker(1, 1)),
                    Settings.defaults().withEngine(engine)))
        .isInstanceOf(AssemblyException.class)
        .hasMessageContaining("Parallel DEVS only");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aQuietStretchIsJumpedAndAPassiveModelEndsTheRun(Engine engine) {
    Pair pair = new Pair(new Ticker(1e9, 2), new Ticker(3e9, 1));
    try (Simulation<Pair> simulation = pair.on(engine)) {
      simulation.run();
      assertThat(simulation.time()).isEqualTo(3e9);
    }
    assertThat(pair.right().heard).containsExactly("1.0E9 [0]", "2.0E9 [1]");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anObserverMayInjectOnlyIfThePartitionsWaitForIt(Engine engine) {
    Pair pair = new Pair(new Ticker(10, 1), new Ticker(1, 2));
    try (Simulation<Pair> simulation = pair.on(engine)) {
      simulation.observe(
          TickerPorts.out(pair.right()),
          (time, count) -> simulation.inject(PairPorts.in(pair), time, pair.right().count + 6));
      if (engine.toString().matches("synchronous.*|peer.*")) {
        simulation.run();
        assertThat(pair.left().heard).containsExactly("1.0 [0]", "1.0 [7]", "2.0 [1]", "2.0 [8]");
      } else {
        assertThatIllegalStateException()
            .isThrownBy(simulation::run)
            .withMessageContaining("An observer cannot inject input");
      }
    }
  }

  /** The sender waits until the receiver has run past its message and thrown for want of it. */
  @Test
  void anExceptionInATransitionThatIsUndoneNeverSurfaces() {
    Latch.open = new CountDownLatch(1);
    Ticker left = new Latch();
    Ticker right =
        new Ticker(2, 1) {
          @Override
          void onInternal() {
            if (heard.isEmpty()) {
              Latch.open.countDown();
              throw new IllegalStateException("speculative");
            }
          }
        };
    try (Simulation<Pair> simulation = new Pair(left, right).on(Engines.optimistic(2))) {
      simulation.run();
      assertThat(simulation.engineCounts().get("rollbacks")).isPositive();
    }
    assertThat(right.count).isEqualTo(1);
    assertThat(right.heard).containsExactly("1.0 [0]");
  }

  /**
   * Sends at time 1, but only once the test opens the latch. That is static, so it is no part of a
   * state.
   */
  private static final class Latch extends Ticker {
    static CountDownLatch open;

    Latch() {
      super(1, 1);
    }

    @Override
    void onOutput() {
      assertThatCode(() -> open.await()).doesNotThrowAnyException();
    }
  }

  @Test
  void aCycleWithNoLookaheadIsRefusedWithItsModels() {
    assertThatThrownBy(
            () ->
                PairSimulator.of(
                    new Pair(new Ticker(1, 1), new Ticker(1, 1)),
                    Settings.defaults().withEngine(Engines.conservative(2))))
        .hasMessageContaining(
            "through partition 0 at left (Ticker), and through partition 1 at right (Ticker)");
  }

  @Test
  void aModelThatAnswersWithinItsLookaheadIsRefused() {
    Ticker hasty =
        new Ticker(1, 0) {
          @Override
          void onInput() {
            sigma = 0.25;
          }
        };
    assertThatThrownBy(new Pair(new Ticker(1, 1), hasty).on(Engines.conservative(2))::run)
        .hasMessage(
            "right (Ticker) failed in @Lookahead lookahead at time 1.0: it broke its lookahead of"
                + " 0.5: input made it due at time 1.25.");
  }

  /** The input at 1 is held back until what is due at 1.25 has been worked out and sent. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inputThatChangesOrCancelsAMessageSentEarlyIsRefused(boolean cancels) {
    Latch.open = new CountDownLatch(1);
    Ticker fickle =
        new Ticker(1.25, 1) {
          @Override
          void onOutput() {
            Latch.open.countDown();
          }

          @Override
          void onInput() {
            count += 5;
            sigma += cancels ? 10 : 0;
          }
        };
    fickle.lookahead = 5;
    assertThatThrownBy(
            PairSimulator.of(
                    new Pair(new Latch(), fickle),
                    Settings.defaults().withEngine(Engines.conservative(2)))
                ::run)
        .hasMessageContaining("right (Ticker) failed in @Lookahead")
        .hasMessageContaining("input changed what it sends at time 1.25");
  }
}
