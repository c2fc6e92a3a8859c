package org.flatdevs.testing;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flatdevs.testing.Event.at;

import java.time.Duration;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  @Coupled
  @InPort("in")
  @OutPort("out")
  @Couple(from = "in", to = "near.in")
  @Couple(from = "near.out", to = "far.in")
  @Couple(from = "far.out", to = "out")
  record Canyon(Echo near, Echo far) {}

  private static Scenario<Echo> echo(Echo.Flaw flaw) {
    return Scenario.of(() -> new Echo(flaw), EchoSimulator::of)
        .input(1, EchoPorts::in, "b")
        .input(1, EchoPorts::in, "a");
  }

  @Test
  void eachAssertionCoversTheLatestRun() {
    echo(Echo.Flaw.NONE)
        .runUntil(2)
        .wasSilent()
        .isDueAt(3)
        .hasState(echo -> echo.words.size(), 2)
        .inputAtNextEvent(EchoPorts::in, "c")
        .runUntil(4)
        .sent(EchoPorts::out, at(3, "a"), at(3, "b"))
        .run()
        .sent(EchoPorts::out, at(5, "c"))
        .isPassive()
        .isSound()
        .finish()
        .hasState(echo -> echo.stopped, true)
        .assertThatSent(EchoPorts::out)
        .hasSize(1);
  }

  @Test
  void aPortInsideACoupledModelCanBeAsserted() {
    Scenario.of(
            () -> new Canyon(new Echo(Echo.Flaw.NONE), new Echo(Echo.Flaw.NONE)),
            ScenarioTest_CanyonSimulator::of)
        .input(0.1 + 0.2, ScenarioTest_CanyonPorts::in, "hello")
        .runUntil(3)
        .wasSilent()
        .sent(canyon -> EchoPorts.out(canyon.near()), at(2.3, "hello"))
        .isSound();
  }

  @Test
  void aFailureShowsBothTimelinesSideBySide() {
    Scenario<Echo> scenario = echo(Echo.Flaw.NONE).input(4, EchoPorts::in, "c").run();

    assertThatThrownBy(
            () -> scenario.sent(EchoPorts::out, at(2.5, "early"), at(3, "a"), at(3, "z")))
        .hasMessage(
            """
            Echo.out sent other messages than expected.
               expected   | actual
             ! 2.5  early |
               3.0  a     | 3.0  a
             ! 3.0  z     | 3.0  b
             !            | 6.0  c\
            """);
    assertThatThrownBy(scenario::wasSilent).hasMessageContaining("| 3.0  out: a");
    assertThatThrownBy(() -> scenario.isDueAt(7))
        .hasMessage("Expected the model to be due at 7.0, but it is passive.");
    assertThatThrownBy(() -> scenario.hasState(echo -> echo.stopped, true))
        .hasMessageContaining("the state at time 6.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> scenario.sent(echo -> EchoPorts.out(new Echo(Echo.Flaw.NONE))));
  }

  @Test
  void aCollisionNeedsAKnownEventToCollideWith() {
    assertThatThrownBy(() -> echo(Echo.Flaw.NONE).inputAtNextEvent(EchoPorts::in, "x"))
        .hasMessageContaining("Run until then first");
    assertThatThrownBy(() -> echo(Echo.Flaw.NONE).run().inputAtNextEvent(EchoPorts::in, "x"))
        .hasMessageContaining("passive");
  }

  @Test
  void aCollisionCanBeForcedLateInTheClocksRange() {
    Scenario.of(() -> new Echo(Echo.Flaw.NONE), EchoSimulator::of)
        .input(1e8, EchoPorts::in, "a")
        .runUntil(1e8)
        .inputAtNextEvent(EchoPorts::in, "b")
        .run()
        .sent(EchoPorts::out, at(1e8 + 2, "a"), at(1e8 + 4, "b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OUTPUT_EMPTIES_THE_QUEUE | @Output repeat of the model changed the state at time 3.0:"
            + " words went from [a, b] to [].",
        "TIME_ADVANCE_COUNTS | @TimeAdvance timeAdvance of the model changed the state at time 0.0:"
            + " counter went from 0 to 1.",
        "OUTPUT_ITERATES | @Output repeat of the model changed the state at time 3.0: it gave [0],"
            + " and then [1].",
        "TIME_ADVANCE_DRAWS | @TimeAdvance timeAdvance of the model changed the state at time 0.0:"
            + " own went from",
        "READS_A_STATIC | Two runs with one seed differ.",
        "TAKES_THE_FIRST | Reordered: at time 1 step 0, the root model (Echo) became {words=[a]"
      })
  void aFlawThatTheCompilerCannotSeeIsFound(Echo.Flaw flaw, String message) {
    Scenario<Echo> scenario = echo(flaw).run();

    assertThatThrownBy(scenario::isSound)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void theChecksRefuseToReuseOneModel() {
    Echo only = new Echo(Echo.Flaw.NONE);

    assertThatIllegalArgumentException()
        .isThrownBy(Scenario.of(() -> only, EchoSimulator::of).run()::isSound);
  }

  @Test
  void aModelThatNeverRestsFailsWithItsName() {
    assertThatThrownBy(echo(Echo.Flaw.NEVER_RESTS)::run)
        .hasMessageContaining(
            "after 1,000,000 cycles it is at time 3.0, and these are still active: the root model"
                + " (Echo)");
  }

  @Test
  void aFunctionThatNeverReturnsFails() {
    assertThatThrownBy(echo(Echo.Flaw.HANGS).withLimits(10, Duration.ofMillis(200))::run)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("still running after 200 ms");
  }
}
