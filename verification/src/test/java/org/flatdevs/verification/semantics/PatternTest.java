package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flatdevs.AssemblyException;
import org.flatdevs.Links;
import org.flatdevs.ModelNode;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.verification.support.Hearer;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.Talker;

@SuppressWarnings("ArrayRecordComponent") // Arrays are among the containers under test.
class PatternTest {
  @Coupled
  @Couple(
      from = "stages[i].out",
      to = {"stages[i+1].in", "ragged[i-1][*].in"})
  @Couple(
      from = "stages[0].out",
      to = {"spare.in", "maybe[*].in"})
  record Line(
      List<Puppet> stages,
      Hearer[][] ragged,
      Optional<Hearer> spare,
      Optional<List<Optional<Hearer>>> maybe) {}

  @Coupled
  @Couple(from = "nodes[*].out", to = "nodes[*].in")
  record Clique(Puppet[] nodes) {}

  @Coupled
  @Couple(from = "towns[j].out", to = "towns[i].in", links = "roads")
  record Country(List<Puppet> towns, List<int[]> pairs) {
    void roads(Links links) {
      pairs.forEach(links::add);
    }
  }

  @Coupled
  @Couple(from = "talker.out", to = "hearers[2].in")
  record Third(Talker talker, List<Hearer> hearers) {}

  sealed interface Stage permits Simple, Detailed {}

  @Atomic
  static final class Simple extends Puppet implements Stage {}

  @Coupled
  @InPort("a")
  @InPort("in")
  @Couple(
      from = {"a", "in"},
      to = "inner.in")
  @SuppressWarnings("UnfedInput") // The innermost level leaves "a" unfed.
  record Detailed(Stage inner) implements Stage {}

  @Coupled
  @SuppressWarnings("UnfedInput")
  @Couple(from = "talker.out", to = "stages[*].in")
  record Mixed(Talker talker, List<Stage> stages) {}

  private static List<Puppet> puppets(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Puppet(1).saying("" + i)).toList();
  }

  private static List<String> bags(List<Puppet> puppets) {
    return puppets.stream()
        .map(p -> p.log.get(p.log.size() - 1).replaceAll(".* \\[|]|.*int", ""))
        .toList();
  }

  @OnEachEngine
  void aPatternCouplesWhereverBothEndsExist(Sequential engine) {
    Hearer[][] ragged = {{}, {new Hearer(), new Hearer()}};
    Hearer present = new Hearer();
    Line line =
        new Line(
            puppets(4),
            ragged,
            Optional.empty(),
            Optional.of(List.of(Optional.empty(), Optional.of(present))));
    try (var simulation = PatternTest_LineSimulator.of(line, engine.settings())) {
      simulation.run();
      assertThat(simulation.structure().children().stream().map(ModelNode::path))
          .containsExactly(
              "maybe[1]",
              "ragged[1][0]",
              "ragged[1][1]",
              "stages[0]",
              "stages[1]",
              "stages[2]",
              "stages[3]");
    }
    assertThat(bags(line.stages())).containsExactly("", "0", "1", "2");
    assertThat(ragged[1][0].heard).containsExactly("1.0 [2]").isEqualTo(ragged[1][1].heard);
    assertThat(present.heard).containsExactly("1.0 [0]");
  }

  @OnEachEngine
  void emptyContainersCoupleNothing(Sequential engine) {
    Line line = new Line(List.of(), new Hearer[0][], Optional.empty(), Optional.empty());
    try (var simulation = PatternTest_LineSimulator.of(line, engine.settings())) {
      assertThat(simulation.step()).isFalse();
    }
  }

  @OnEachEngine
  void aPatternSkipsAComponentsCouplingToItself(Sequential engine) {
    List<Puppet> nodes = puppets(3);
    try (var simulation =
        PatternTest_CliqueSimulator.of(
            new Clique(nodes.toArray(Puppet[]::new)), engine.settings())) {
      simulation.run();
    }
    assertThat(bags(nodes)).containsExactly("1, 2", "0, 2", "0, 1");
  }

  @OnEachEngine
  void linksGiveValuesInOrderOfFirstAppearance(Sequential engine) {
    Country country =
        new Country(
            puppets(3),
            List.of(new int[] {2, 0}, new int[] {0, 1}, new int[] {1, 1}, new int[] {0, 1}));
    try (var simulation = PatternTest_CountrySimulator.of(country, engine.settings())) {
      simulation.run();
    }
    assertThat(bags(country.towns())).containsExactly("2", "0, 0", "");
  }

  @OnEachEngine
  void aBadLinkIsRefusedWithItsValues(Sequential engine) {
    assertThatThrownBy(
            () ->
                PatternTest_CountrySimulator.of(
                    new Country(puppets(3), List.of(new int[] {0, 3})), engine.settings()))
        .isInstanceOf(AssemblyException.class)
        .hasMessage(
            "the root model (Country) cannot couple from \"towns[i].out\" to \"towns[j].in\" for"
                + " the link [0, 3] of roads: towns has no element 3 where its length is 3.");
    assertThatThrownBy(
            () ->
                PatternTest_CountrySimulator.of(
                    new Country(puppets(3), List.of(new int[] {0})), engine.settings()))
        .isInstanceOf(AssemblyException.class)
        .hasMessageContainingAll("links roads", "2 index variables", "[0]");
  }

  @OnEachEngine
  void aConstantIndexMustExistUnlessTheListIsEmpty(Sequential engine) {
    PatternTest_ThirdSimulator.of(new Third(new Talker(), List.of()), engine.settings()).close();
    assertThatThrownBy(
            () ->
                PatternTest_ThirdSimulator.of(
                    new Third(new Talker(), List.of(new Hearer(), new Hearer())),
                    engine.settings()))
        .isInstanceOf(AssemblyException.class)
        .hasMessageContaining("hearers has no element 2");
  }

  @OnEachEngine
  void aSealedFieldRunsEachInstanceAsItsOwnType(Sequential engine) {
    Simple near = new Simple();
    Simple far = new Simple();
    Mixed mixed = new Mixed(Talker.at(1, "x"), List.of(near, new Detailed(new Detailed(far))));
    try (var simulation = PatternTest_MixedSimulator.of(mixed, engine.settings())) {
      simulation.run();
    }
    assertThat(near.log).containsExactly("1.0 ext 1.0 [x]").isEqualTo(far.log);
  }
}
