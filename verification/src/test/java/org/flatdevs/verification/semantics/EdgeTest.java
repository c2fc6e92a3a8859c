package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.Resultant;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.verification.support.Addresser;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoPorts;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.Hearer;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.TraceLog;

/** Cases at the edges of the quick paths, which the other tests pass by. */
class EdgeTest {
  @Coupled
  @SuppressWarnings("UnfedInput")
  @Couple(from = "sender.out[i-1]", to = "hearers[i].in")
  record Shifted(Addresser sender, List<Hearer> hearers) {}

  @OnEachEngine
  void aSwallowedFaultInALaterCycleStillKeepsItsTransitionsFromRunning(Sequential engine) {
    Puppet sender = new Puppet(1, 1, 1);
    sender.output =
        out -> {
          if (sender.log.size() < 2) {
            out.send("fine");
          } else {
            assertThatThrownBy(() -> out.send(null)).isInstanceOf(SimulationException.class);
          }
        };
    try (Simulation<Duo> simulation =
        DuoSimulator.of(new Duo(sender, new Puppet()), engine.settings())) {
      assertThatThrownBy(simulation::run)
          .isInstanceOf(SimulationException.class)
          .hasMessageContainingAll("at time 3.0", "may not be null");
    }
    assertThat(sender.log).containsExactly("1.0 int", "2.0 int");
  }

  @OnEachEngine
  void oneOutputMaySendFarMoreThanTheKernelMadeRoomFor(Sequential engine) {
    List<String> words = IntStream.range(0, 1000).mapToObj(String::valueOf).toList();
    Duo duo = new Duo(new Puppet(1, 1), new Puppet());
    duo.a().output = out -> words.forEach(out::send);
    try (Simulation<Duo> simulation = DuoSimulator.of(duo, engine.settings())) {
      simulation.run();
    }
    assertThat(duo.b().log).containsExactly("1.0 ext 1.0 " + words, "2.0 ext 1.0 " + words);
  }

  @OnEachEngine
  void anElapsedTimeThatIsLongerThanTheClocksRangeIsRight(Sequential engine) {
    Duo duo = new Duo(new Puppet(8e9), new Puppet());
    duo.b().elapsedAtStart = 9e9;
    duo.a().saying("late");
    try (Simulation<Duo> simulation = DuoSimulator.of(duo, engine.settings())) {
      simulation.run();
    }
    assertThat(duo.b().log).containsExactly("8.0E9 ext 1.7E10 [late]");
  }

  @OnEachEngine
  void anInstantThatIsReopenedGoesOnCountingItsSteps(Sequential engine) {
    Duo duo = new Duo(new Puppet(1), new Puppet());
    try (Simulation<Duo> simulation = DuoSimulator.of(duo, engine.settings())) {
      simulation.runUntil(1);
      TraceLog log = TraceLog.of(simulation);
      simulation.inject(DuoPorts.in(duo), 1, "again");
      simulation.run();
      assertThat(log.lines).startsWith("1.0/1 in again");
    }
  }

  @OnEachEngine
  void aPatternSkipsAPortIndexBelowZero(Sequential engine) {
    Shifted model = new Shifted(new Addresser("s", 0), List.of(new Hearer(), new Hearer()));
    try (Simulation<Shifted> simulation = EdgeTest_ShiftedSimulator.of(model, engine.settings())) {
      simulation.run();
    }
    assertThat(model.hearers())
        .extracting(hearer -> hearer.heard)
        .containsExactly(List.of(), List.of("1.0 [s0]"));
  }

  @OnEachEngine
  void aModelThatIsDueAtOnceFiresAtTheStartTime(Sequential engine) {
    Duo duo = new Duo(new Puppet(0), new Puppet());
    try (Simulation<Duo> simulation = DuoSimulator.of(duo, engine.settings().withStartTime(5))) {
      simulation.run();
    }
    assertThat(duo.a().log).containsExactly("5.0 int");
  }

  @OnEachEngine
  void anInputIsTracedOnce(Sequential engine) {
    Duo duo = new Duo(new Puppet(2, 1), new Puppet());
    try (Simulation<Duo> simulation = DuoSimulator.of(duo, engine.settings())) {
      TraceLog log = TraceLog.of(simulation);
      simulation.inject(DuoPorts.in(duo), 1, "word");
      simulation.run();
      assertThat(log.lines).filteredOn(line -> line.endsWith("in word")).hasSize(1);
    }
  }

  @OnEachEngine
  void anObserverCannotDriveTheResultant(Sequential engine) {
    Duo duo = new Duo(new Puppet(1).saying("a"), new Puppet());
    List<Throwable> refusals = new ArrayList<>();
    try (Simulation<Duo> simulation = DuoSimulator.of(duo, engine.settings())) {
      Resultant resultant = simulation.resultant();
      simulation.observe(
          DuoPorts.out(duo),
          (time, message) -> {
            refusals.add(catchThrowable(() -> resultant.output(DuoPorts.out(duo))));
            refusals.add(catchThrowable(() -> resultant.input(DuoPorts.in(duo), "word")));
            refusals.add(catchThrowable(() -> resultant.transition(time)));
          });
      simulation.run();
    }
    assertThat(refusals)
        .hasSize(3)
        .allSatisfy(refusal -> assertThat(refusal).hasMessageContaining("observer"));
  }
}
