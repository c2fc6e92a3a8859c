package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.Formalism;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Select;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.Talker;
import org.flatdevs.verification.support.TraceLog;
import org.junit.jupiter.api.Test;

class ClassicTest {
  @Coupled(
      formalism = Formalism.CLASSIC,
      priority = {"b", "a"})
  @InPort("in")
  @OutPort("out")
  @Couple(
      from = {"in", "a.out", "b.out"},
      to = {"a.in", "b.in", "out"})
  record Pair(Puppet a, Puppet b) {}

  @Coupled(formalism = Formalism.CLASSIC)
  record Unranked(Talker z, Talker y) {}

  @Coupled(formalism = Formalism.CLASSIC)
  record Chooser(Unranked inner, Talker lone, Talker other, Function<List<String>, String> rule) {
    @Select
    String pick(List<String> imminent) {
      return rule.apply(imminent);
    }
  }

  @Coupled(formalism = Formalism.CLASSIC)
  record Nested(Talker early, Chooser late) {
    @Select
    String pick(List<String> imminent) {
      return "late";
    }
  }

  @Coupled(formalism = Formalism.CLASSIC, priority = "m")
  record Top(Talker a, Chooser m, Talker z) {}

  @Coupled(formalism = Formalism.CLASSIC)
  record Crowd(List<Talker> talkers) {}

  @Coupled(formalism = Formalism.CLASSIC)
  record LastFirst(List<Crowd> crowds) {
    @Select
    String pick(List<String> imminent) {
      return imminent.get(imminent.size() - 1);
    }
  }

  private static Top top(Function<List<String>, String> rule) {
    Chooser chooser =
        new Chooser(new Unranked(Talker.at(1), Talker.at(1)), Talker.at(1), Talker.at(2), rule);
    return new Top(Talker.at(1), chooser, Talker.at(1));
  }

  private static List<String> firingOrder(Simulation<?> simulation) {
    try (simulation) {
      TraceLog trace = TraceLog.of(simulation);
      simulation.run();
      return trace.lines.stream()
          .filter(line -> line.endsWith("INTERNAL"))
          .map(line -> line.split(" ", 0)[1])
          .toList();
    }
  }

  @OnEachEngine
  void theLoserOfATieTakesAnExternalTransitionAndLosesItsEvent(Sequential engine) {
    Pair pair = new Pair(new Puppet(2).saying("a"), new Puppet(2));
    pair.b().output = out -> List.of("x", "y").forEach(out::send);
    try (var simulation = ClassicTest_PairSimulator.of(pair, engine.settings())) {
      simulation.run();
      assertThat(simulation.structure().formalism()).isEqualTo(Formalism.CLASSIC);
    }
    assertThat(pair.a().log).containsExactly("2.0 ext 2.0 [x, y]");
    assertThat(pair.b().log).containsExactly("2.0 int");
  }

  @OnEachEngine
  void eachInjectedValueHasACycleAheadOfTheModelsThatAreDue(Sequential engine) {
    Pair pair = new Pair(new Puppet(2, 0, 0), new Puppet());
    try (var simulation = ClassicTest_PairSimulator.of(pair, engine.settings())) {
      simulation.inject(ClassicTest_PairPorts.in(pair), 2, "x");
      simulation.inject(ClassicTest_PairPorts.in(pair), 2, "y");
      simulation.run();
    }
    assertThat(pair.a().log).containsExactly("2.0 ext 2.0 [x]", "2.0 ext 0.0 [y]", "2.0 int");
  }

  @OnEachEngine
  void tiesAreBrokenLevelByLevelAndSelectSeesOnlyRealTies(Sequential engine) {
    List<String> asked = new ArrayList<>();
    Top top =
        top(
            imminent -> {
              asked.add(imminent.toString());
              return asked.size() == 1 ? "inner" : "lone";
            });
    assertThat(firingOrder(ClassicTest_TopSimulator.of(top, engine.settings())))
        .containsExactly("m.inner.y", "m.lone", "m.inner.z", "a", "z", "m.other");
    assertThat(asked).containsExactly("[inner, lone]", "[inner, lone]");
  }

  @OnEachEngine
  void selectChoosesAmongElementsByName(Sequential engine) {
    List<Crowd> crowds =
        Stream.of(1, 2, 1).map(time -> new Crowd(List.of(Talker.at(time), Talker.at(1)))).toList();
    assertThat(
            firingOrder(
                ClassicTest_LastFirstSimulator.of(new LastFirst(crowds), engine.settings())))
        .map(path -> path.replaceAll("\\D", ""))
        .containsExactly("20", "21", "11", "00", "01", "10");
  }

  @OnEachEngine
  void aSelectThatNamesNoImminentModelOrThrowsIsAFault(Sequential engine) {
    try (var simulation =
        ClassicTest_TopSimulator.of(top(imminent -> "other"), engine.settings())) {
      assertThatThrownBy(simulation::run)
          .isInstanceOf(SimulationException.class)
          .hasMessage(
              "m (Chooser) failed in @Select pick at time 1.0: it returned \"other\", which is not"
                  + " among the imminent components: inner, lone.");
    }
    try (var simulation = ClassicTest_TopSimulator.of(top(imminent -> null), engine.settings())) {
      assertThatThrownBy(simulation::run).hasMessageContaining("it returned null");
    }
    try (var simulation =
        ClassicTest_TopSimulator.of(top(imminent -> imminent.get(2)), engine.settings())) {
      assertThatThrownBy(simulation::run)
          .hasMessageContaining("@Select pick")
          .hasCauseInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void aMillionImminentComponentsAreNoZeroTimeLoop() {
    Crowd nodes = new Crowd(Stream.generate(() -> Talker.at(1)).limit(1_000_000).toList());
    try (var simulation = ClassicTest_CrowdSimulator.of(nodes)) {
      simulation.run();
      assertThat(simulation.statistics().cycles()).isEqualTo(1_000_000);
    }
  }

  @OnEachEngine
  void aChoiceStandsWhenTheSelectBelowItHasOnlyOneCandidate(Sequential engine) {
    Chooser late =
        new Chooser(
            new Unranked(Talker.at(2, "z"), Talker.at(2, "y")),
            Talker.at(1, "lone"),
            Talker.at(2, "other"),
            imminent -> "never asked");
    try (var simulation =
        ClassicTest_NestedSimulator.of(
            new Nested(Talker.at(1, "early"), late), engine.settings())) {
      TraceLog log = TraceLog.of(simulation);
      simulation.step();
      assertThat(log.lines).startsWith("1.0/0 late.lone.out lone");
    }
  }

  @OnEachEngine
  void inputThatMakesAModelPassiveCancelsItsEvent(Sequential engine) {
    Pair pair = new Pair(new Puppet(5), new Puppet(1).saying("stop"));
    try (var simulation = ClassicTest_PairSimulator.of(pair, engine.settings())) {
      simulation.run();
    }
    assertThat(pair.a().log).containsExactly("1.0 ext 1.0 [stop]");
  }
}
