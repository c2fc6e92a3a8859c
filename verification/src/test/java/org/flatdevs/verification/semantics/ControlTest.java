package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flatdevs.InputPort;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.PortHandles;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoPorts;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.PuppetPorts;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.TraceLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ControlTest {
  private final Duo duo = new Duo(new Puppet(1, 0, 1, 1).saying("a"), new Puppet());

  private Simulation<Duo> start(Sequential engine) {
    return DuoSimulator.of(duo, engine.settings());
  }

  @OnEachEngine
  void stopReturnsAfterTheCycleAndTheRunGoesOnLater(Sequential engine) {
    try (var simulation = start(engine)) {
      simulation.observe(DuoPorts.out(duo), (time, message) -> simulation.stop());
      simulation.runUntil(10);
      assertThat(duo.a().log).containsExactly("1.0 int");
      assertThat(simulation.time()).isEqualTo(1);
      assertThat(simulation.step()).isTrue();
      simulation.run();
      assertThat(duo.a().log).containsExactly("1.0 int", "1.0 int", "2.0 int");
    }
  }

  @OnEachEngine
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aStopFromAnotherThreadIsNeverLost(Sequential engine) throws InterruptedException {
    duo.a().advance = () -> 1;
    duo.a().internal = duo.a().log::clear;
    duo.b().external = bag -> duo.b().log.clear();
    try (var simulation = start(engine)) {
      simulation.stop();
      simulation.run();
      assertThat(simulation.time()).isZero();
      simulation.stop();
      simulation.step();
      simulation.runUntil(100);
      assertThat(simulation.time()).isEqualTo(1);
      Thread other = new Thread(simulation::stop);
      other.start();
      simulation.run();
      other.join();
      assertThat(simulation.nextEventTime()).isEqualTo(simulation.time() + 1);
    }
  }

  @OnEachEngine
  void aBadCallIsRefusedAndTheRunIsNoneTheWorse(Sequential engine) {
    try (var simulation = start(engine)) {
      simulation.runUntil(1.5);
      InputPort<String> in = DuoPorts.in(duo);
      assertThatThrownBy(() -> simulation.inject(in, 1, "x"))
          .hasMessage("Cannot inject input at time 1.0: the clock already reads 1.5.");
      assertThatThrownBy(() -> simulation.inject(in, Double.NaN, "x"))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> simulation.inject(in, 1e10, "x"))
          .hasMessageContaining("withResolution");
      assertThatThrownBy(() -> simulation.inject(in, 2, null))
          .hasMessage("A message for Duo.in may not be null.");
      assertThatThrownBy(() -> simulation.inject(PuppetPorts.in(duo.b()), 2, "x"))
          .hasMessageContaining("belongs to b,");
      assertThatThrownBy(() -> simulation.inject(DuoPorts.in(new Duo(duo.a(), duo.b())), 2, "x"))
          .hasMessageContaining("not part of this simulation");
      assertThatThrownBy(() -> simulation.inject(PortHandles.input(duo, "in", Long.class), 2, 5L))
          .hasMessageContaining("takes java.lang.String");
      assertThatThrownBy(
              () -> simulation.inject(PortHandles.input(duo, "old", String.class), 2, "x"))
          .hasMessageContaining("is not a port");
      assertThatThrownBy(
              () -> simulation.observe(PuppetPorts.out(new Puppet()), (time, message) -> {}))
          .hasMessageContaining("not part of this simulation");
      assertThatThrownBy(() -> simulation.runUntil(1)).hasMessageContaining("already reads 1.5");
      assertThatThrownBy(() -> simulation.runBefore(Double.NaN))
          .isInstanceOf(IllegalArgumentException.class);
      simulation.run();
      assertThat(simulation.time()).isEqualTo(3);
      assertThat(simulation.statistics().messagesInjected()).isZero();
    }
  }

  @OnEachEngine
  void anObserverMayNotRunOrClose(Sequential engine) {
    try (var simulation = start(engine)) {
      List<Runnable> calls =
          List.of(
              simulation::run, simulation::step, simulation::close, () -> simulation.runBefore(9));
      List<Runnable> refused = new ArrayList<>();
      simulation.observe(
          DuoPorts.out(duo),
          (time, message) -> {
            for (Runnable call : calls) {
              assertThatThrownBy(call::run)
                  .isInstanceOf(IllegalStateException.class)
                  .hasMessageContaining("already running");
              refused.add(call);
            }
          });
      simulation.step();
      assertThat(refused).isEqualTo(calls);
    }
  }

  @OnEachEngine
  void anObserversExceptionComesOutAsItIsAndEndsTheRun(Sequential engine) {
    try (var simulation = start(engine)) {
      AssertionError own = new AssertionError("mine");
      simulation.observe(
          DuoPorts.out(duo),
          (time, message) -> {
            throw own;
          });
      assertThatThrownBy(simulation::step).isSameAs(own);
      assertThatThrownBy(simulation::run).hasCause(own);
    }
  }

  @OnEachEngine
  void anObserverAddedDuringACycleStartsWithTheNext(Sequential engine) {
    List<Double> times = new ArrayList<>();
    try (var simulation = start(engine)) {
      simulation.observe(
          PuppetPorts.out(duo.a()),
          (time, message) -> {
            if (time == 2) {
              simulation.observe(DuoPorts.out(duo), (later, text) -> times.add(later));
            }
          });
      simulation.run();
    }
    assertThat(times).containsExactly(3.0);
  }

  @OnEachEngine
  void hooksRunOnceInCanonicalOrderAndAClosedRunRefusesMore(Sequential engine) {
    List<String> calls = new ArrayList<>();
    duo.a().start = () -> calls.add("start a");
    duo.b().start = () -> calls.add("start b");
    duo.a().stop = () -> calls.add("stop a");
    duo.b().stop = () -> calls.add("stop b");
    Simulation<Duo> simulation = start(engine);
    assertThat(calls).containsExactly("start a", "start b");
    simulation.close();
    simulation.close();
    assertThat(calls).containsExactly("start a", "start b", "stop a", "stop b");
    assertThatThrownBy(simulation::run).hasMessage("This simulation is closed.");
    assertThatThrownBy(() -> simulation.inject(DuoPorts.in(duo), 1, "x"))
        .hasMessage("This simulation is closed.");
    assertThatThrownBy(() -> simulation.observe(DuoPorts.out(duo), (time, message) -> {}))
        .hasMessage("This simulation is closed.");
    assertThatThrownBy(() -> TraceLog.of(simulation)).hasMessage("This simulation is closed.");
    assertThatThrownBy(simulation::resultant).hasMessage("This simulation is closed.");
    assertThat(simulation.model()).isSameAs(duo);
  }

  @OnEachEngine
  void everyStopHookRunsEvenIfOneFails(Sequential engine) {
    duo.a().stop = () -> Integer.parseInt("a");
    duo.b().stop = () -> Integer.parseInt("b");
    SimulationException fault =
        catchThrowableOfType(SimulationException.class, start(engine)::close);
    assertThat(fault).hasMessageStartingWith("a (Puppet) failed in @OnStop end");
    assertThat(fault.getSuppressed()).singleElement().asString().contains("b (Puppet)");

    duo.b().start = () -> Integer.parseInt("b");
    fault = catchThrowableOfType(SimulationException.class, () -> start(engine));
    assertThat(fault).hasMessageStartingWith("b (Puppet) failed in @OnStart begin");
    assertThat(fault.getSuppressed())
        .singleElement()
        .asString()
        .contains("a (Puppet) failed in @OnStop");
  }

  @OnEachEngine
  void aListenerHearsEachEventAndTheStatisticsCountThem(Sequential engine) {
    try (var simulation = start(engine)) {
      TraceLog trace = TraceLog.of(simulation);
      simulation.inject(DuoPorts.in(duo), 2, "x");
      simulation.runUntil(2);
      assertThat(trace.lines)
          .containsExactly(
              "1.0/0 a.out a",
              "1.0/0 a INTERNAL",
              "1.0/0 b EXTERNAL",
              "1.0/1 a.out a",
              "1.0/1 a INTERNAL",
              "1.0/1 b EXTERNAL",
              "1.0 complete",
              "2.0/0 a.out a",
              "2.0/0 in x",
              "2.0/0 a CONFLUENT",
              "2.0/0 b EXTERNAL",
              "2.0 complete");
      assertThat(simulation.statistics().toString())
          .isEqualTo(
              "3 cycles; 2 internal, 3 external and 1 confluent transitions; 3 messages sent, 1"
                  + " injected and 5 delivered; 0 time advances rounded to zero");
    }
  }

  /**
   * A cycle has (@, t) and (*, t) for the coordinator and the sender, and (*, t) for the receiver.
   */
  @Test
  void theHierarchicalEngineCountsTheMessagesOfItsProtocol() {
    try (var simulation = start(Sequential.HIERARCHICAL)) {
      simulation.step();
      simulation.inject(DuoPorts.in(duo), 1, "x");
      assertThat(simulation.engineCounts())
          .isEqualTo(Map.of("control messages", 10L, "content messages", 2L));
      simulation.step();
      assertThat(simulation.engineCounts())
          .isEqualTo(Map.of("control messages", 20L, "content messages", 7L));
    }
  }
}
