package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.flatdevs.Bag;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoPorts;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.Hearer;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.Talker;

// The models here exist to throw, in place of any function.
@SuppressWarnings({
  "StaticAssignmentOfThrowable",
  "DoNotCallSuggester",
  "TypeParameterUnusedInFormals"
})
class FaultTest {
  private static final IllegalStateException BOOM = new IllegalStateException("boom");

  @Coupled
  @OutPort("out")
  @SuppressWarnings("UnfedInput")
  @Couple(
      from = "branch.out",
      to = {"hearer.in", "out"},
      via = "translate")
  record Bank(Duo branch, Hearer hearer, UnaryOperator<String> z) {
    String translate(String message) {
      return z.apply(message);
    }
  }

  @Coupled
  @OutPort("out")
  @Couple(from = "talker.out", to = "out", via = "translate")
  record DeadEnd(Talker talker) {
    String translate(String message) {
      throw BOOM;
    }
  }

  private final Puppet a = new Puppet(2);
  private final Puppet b = new Puppet(2);
  private UnaryOperator<String> z = message -> message;

  private static <T> T boom() {
    throw BOOM;
  }

  private Simulation<Bank> start(Sequential engine) {
    return FaultTest_BankSimulator.of(new Bank(new Duo(a, b), new Hearer(), z), engine.settings());
  }

  private SimulationException fault(Sequential engine) {
    try (var simulation = start(engine)) {
      SimulationException fault = catchThrowableOfType(SimulationException.class, simulation::run);
      assertThatThrownBy(simulation::step)
          .isInstanceOf(IllegalStateException.class)
          .hasCause(fault);
      assertThatThrownBy(simulation::run).hasMessageContaining("an earlier fault ended it");
      return fault;
    }
  }

  @OnEachEngine
  void anExceptionCarriesItsPathFunctionTimeAndCause(Sequential engine) {
    b.internal = FaultTest::boom;
    SimulationException fault = fault(engine);
    assertThat(fault)
        .hasMessage(
            "branch.b (Puppet) failed in @DeltaInt fire at time 2.0:"
                + " java.lang.IllegalStateException: boom")
        .hasCause(BOOM);
    assertThat(List.of(fault.path(), fault.function(), fault.time()))
        .containsExactly("branch.b", "@DeltaInt fire", 2.0);
  }

  @OnEachEngine
  void aCollisionNamesTheHalfThatFailed(Sequential engine) {
    a.saying("x");
    b.external = bag -> boom();
    assertThat(fault(engine).function()).isEqualTo("@DeltaExt receive");
  }

  @OnEachEngine
  void ofTwoFaultsTheFirstInCanonicalOrderIsReported(Sequential engine) {
    a.advance = () -> Double.POSITIVE_INFINITY;
    a.external = bag -> boom();
    b.saying("x").internal = FaultTest::boom;
    assertThat(fault(engine).path()).isEqualTo("branch.a");
  }

  @OnEachEngine
  void everyOutputComesBeforeAnyTransition(Sequential engine) {
    a.internal = FaultTest::boom;
    b.output = out -> boom();
    assertThat(fault(engine)).hasMessageStartingWith("branch.b (Puppet) failed in @Output emit");
    assertThat(a.log).isEmpty();
  }

  @OnEachEngine
  void aNegativeTimeAdvanceIsAFault(Sequential engine) {
    b.advance = () -> b.log.isEmpty() ? 2 : -2e-9;
    assertThat(fault(engine))
        .hasMessage(
            "branch.b (Puppet) failed in @TimeAdvance timeAdvance at time 2.0: the time advance is"
                + " -2.0E-9, but must be zero or more.");
  }

  @OnEachEngine
  void aTimeAdvanceThatThrowsIsAFault(Sequential engine) {
    b.advance = () -> b.log.isEmpty() ? 2 : FaultTest.<Double>boom();
    assertThat(fault(engine)).hasMessageContaining("@TimeAdvance").hasCause(BOOM);
  }

  @OnEachEngine
  void aBadFirstTimeAdvanceIsRefusedAndWhatHasStartedIsStopped(Sequential engine) {
    List<String> stopped = new ArrayList<>();
    a.stop = () -> stopped.add("a");
    b.advance = () -> Double.NaN;
    assertThatThrownBy(() -> start(engine))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("branch.b", "NaN");
    b.advance = FaultTest::<Double>boom;
    assertThatThrownBy(() -> start(engine)).hasCause(BOOM);
    assertThat(stopped).containsExactly("a", "a");
  }

  @OnEachEngine
  void aNullMessageIsAFaultEvenIfTheModelCatchesIt(Sequential engine) {
    b.output = out -> assertThatThrownBy(() -> out.send(null)).isNotNull();
    assertThat(fault(engine))
        .hasMessage(
            "branch.b (Puppet) failed in @Output emit at time 2.0: it sent null on \"out\", but a"
                + " message may not be null.");
  }

  @OnEachEngine
  void aZFunctionThatThrowsIsAFaultOfItsCoupledModel(Sequential engine) {
    a.saying("x");
    z = message -> boom();
    assertThat(fault(engine))
        .hasMessageStartingWith("the root model (Bank) failed in via translate at time 2.0")
        .hasCause(BOOM);
  }

  @OnEachEngine
  void aZFunctionMayNotGiveNull(Sequential engine) {
    a.saying("x");
    z = message -> null;
    assertThat(fault(engine))
        .hasMessageEndingWith("via translate at time 2.0: it returned null, which is no message.");
  }

  @OnEachEngine
  void aZFunctionFailsOnlyForAMessageThatSomeoneReceives(Sequential engine) {
    DeadEnd model = new DeadEnd(Talker.at(1, "x").then(2, "y"));
    try (var simulation = FaultTest_DeadEndSimulator.of(model, engine.settings())) {
      assertThat(simulation.step()).isTrue();
      simulation.observe(FaultTest_DeadEndPorts.out(model), (time, message) -> {});
      assertThatThrownBy(simulation::step).isInstanceOf(SimulationException.class).hasCause(BOOM);
    }
  }

  @OnEachEngine
  void aBagThatIsKeptCannotBeRead(Sequential engine) {
    AtomicReference<Bag<String>> kept = new AtomicReference<>();
    a.saying("x");
    b.advance = () -> b.log.isEmpty() ? 5 : 1;
    b.external = kept::set;
    b.output = out -> out.send(kept.get().first());
    assertThat(fault(engine))
        .hasMessageContainingAll("branch.b", "@Output", "A Bag is valid only during the call");
    assertThatThrownBy(kept.get()::iterator).hasMessageContaining("A Bag is valid only");
  }

  @OnEachEngine
  void anOutThatIsKeptCannotSend(Sequential engine) {
    b.output = out -> b.internal = () -> out.send("late");
    assertThat(fault(engine))
        .hasMessageContainingAll("branch.b", "@DeltaInt", "An Out is valid only during the call");
  }

  @OnEachEngine
  void aZeroTimeLoopHitsTheLimitAndNamesItsModels(Sequential engine) {
    Duo duo = new Duo(new Puppet(), new Puppet(1).saying("kick"));
    duo.a().advance = () -> duo.a().log.isEmpty() ? 5 : 0;
    try (var simulation = DuoSimulator.of(duo, engine.settings().withZeroTimeLimit(5000))) {
      SimulationException fault = catchThrowableOfType(SimulationException.class, simulation::run);
      assertThat(fault)
          .hasMessageContainingAll(
              "time 1.0 has held 5,000 cycles", "zero: a (Puppet).", "withZeroTimeLimit");
      assertThat(fault.path()).isEqualTo("a");
      assertThat(simulation.statistics().cycles()).isEqualTo(5000);
    }
  }

  @OnEachEngine
  void theZeroTimeLimitIsForEachInstantAlone(Sequential engine) {
    Duo duo = new Duo(new Puppet(1, 0, 0, 1, 0, 0), new Puppet(3, 0, 0, 0));
    try (var simulation = DuoSimulator.of(duo, engine.settings().withZeroTimeLimit(3))) {
      assertThatThrownBy(simulation::run).hasMessageContainingAll("time 3.0", "zero: b (Puppet).");
    }
  }

  @OnEachEngine
  void inputThatNeverStopsIsALoopToo(Sequential engine) {
    Duo duo = new Duo(new Puppet(), new Puppet());
    try (var simulation = DuoSimulator.of(duo, engine.settings().withZeroTimeLimit(10))) {
      duo.a().external = bag -> simulation.inject(DuoPorts.in(duo), 0, "again");
      simulation.inject(DuoPorts.in(duo), 0, "first");
      assertThatThrownBy(simulation::run).hasMessageContaining("Input keeps arriving");
    }
  }
}
