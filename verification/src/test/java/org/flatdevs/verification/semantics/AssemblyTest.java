package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.support.Hearer;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.PuppetSimulator;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.Talker;
import org.junit.jupiter.api.Test;

class AssemblyTest {
  @Coupled
  @SuppressWarnings("UnfedInput")
  record Shelf(Puppet single, List<List<Puppet>> rows, List<Shelf> shelves) {}

  @Atomic
  static final class Special extends Puppet {}

  @Atomic
  interface Policy {
    @SuppressWarnings("MissingDeltaInt")
    @TimeAdvance
    double patience();
  }

  @Coupled
  record Jury(List<Policy> policies) {}

  @Coupled
  @Couple(from = "talkers[*].out", to = "hearers[*].in")
  record Square(List<Talker> talkers, List<Hearer> hearers) {}

  @Coupled
  @InPort("in")
  @OutPort("out")
  @Couple(
      from = "in",
      to = {"lower.in", "own.in"})
  @Couple(
      from = {"lower.out", "own.out"},
      to = "out")
  record Tower(Optional<Tower> lower, Puppet own) {}

  @Coupled
  @SuppressWarnings("UnfedInput")
  @Couple(from = "tower.out", to = "hearer.in")
  record Site(Tower tower, Hearer hearer) {}

  private static Shelf shelf(Puppet single, List<List<Puppet>> rows, Shelf... shelves) {
    return new Shelf(single, rows, List.of(shelves));
  }

  private static Site site(int height) {
    Optional<Tower> tower = Optional.empty();
    for (int level = 0; level < height; level++) {
      tower = Optional.of(new Tower(tower, new Puppet(1).saying("" + level)));
    }
    return new Site(tower.orElseThrow(), new Hearer());
  }

  private static void assertRefused(Shelf shelf, String message) {
    assertThatThrownBy(() -> AssemblyTest_ShelfSimulator.of(shelf))
        .isInstanceOf(AssemblyException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aNullComponentIsRefusedWithItsPath() {
    assertRefused(shelf(null, List.of()), "The component single is null.");
    assertRefused(
        shelf(
            new Puppet(),
            List.of(),
            shelf(new Puppet(), List.of(List.of(), Arrays.asList(new Puppet(), null)))),
        "The component shelves[0].rows[1][1] is null.");
  }

  @Test
  void anInstanceUsedTwiceIsRefusedWithBothPlaces() {
    Puppet twice = new Puppet();
    assertRefused(
        shelf(
            twice,
            List.of(List.of(), List.of(new Puppet()), List.of(), List.of(new Puppet(), twice))),
        "One Puppet is used twice, as rows[3][1] and as single.");
    Shelf ouroboros = new Shelf(new Puppet(), List.of(), new ArrayList<>());
    ouroboros.shelves().add(ouroboros);
    assertRefused(ouroboros, "One Shelf is used twice, as the root model and as shelves[0].");
  }

  @Test
  void anInstanceIsNeverRunAsALessSpecificModel() {
    assertRefused(
        shelf(new Special(), List.of()),
        "single is declared as Puppet, but holds a " + Special.class.getName());
    assertThatThrownBy(() -> PuppetSimulator.of(new Special()))
        .hasMessageContainingAll("the root model", "sealed type");
  }

  @Test
  void plainSubclassesAndImplementationsRunAsTheirModel() {
    try (var simulation = AssemblyTest_JurySimulator.of(new Jury(List.of(() -> 2, () -> 3)))) {
      simulation.runUntil(6);
      assertThat(simulation.statistics().internalTransitions()).isEqualTo(5);
    }
    try (var simulation = PuppetSimulator.of(new Puppet(4) {})) {
      assertThat(simulation.nextEventTime()).isEqualTo(4);
    }
  }

  @Test
  void theStructureIsReadOnce() {
    Square square =
        new Square(
            new ArrayList<>(List.of(Talker.at(1, "x"))), new ArrayList<>(List.of(new Hearer())));
    try (var simulation = AssemblyTest_SquareSimulator.of(square)) {
      square.talkers().clear();
      simulation.run();
    }
    assertThat(square.hearers().get(0).heard).containsExactly("1.0 [x]");
  }

  @Test
  void aTreeWithTooManyModelsOrRoutesIsRefusedBeforeMemoryFills() {
    Square square =
        new Square(
            Stream.generate(Talker::new).limit(20_000).toList(),
            Stream.generate(Hearer::new).limit(20_000).toList());
    assertThatThrownBy(() -> AssemblyTest_SquareSimulator.of(square))
        .hasMessageContaining("at most 250,000,000 routes");
    Square endless = new Square(Collections.nCopies(Integer.MAX_VALUE, new Talker()), List.of());
    assertThatThrownBy(() -> AssemblyTest_SquareSimulator.of(endless))
        .hasMessageContaining("at most 100,000,000 models");
  }

  @Test
  void aTreeAHundredThousandLevelsDeepNeedsNoDeepStack() {
    Site site = site(100_000);
    try (var simulation = AssemblyTest_SiteSimulator.of(site)) {
      simulation.run();
      assertThat(simulation.statistics().messagesDelivered()).isEqualTo(100_000);
    }
    assertThat(site.hearer().heard).singleElement().asString().startsWith("1.0 [0, 1, 2, ");
  }

  @Test
  void theHierarchicalEngineRunsUpToItsDepthAndRefusesMore() {
    try (var simulation =
        AssemblyTest_SiteSimulator.of(site(999), Sequential.HIERARCHICAL.settings())) {
      simulation.run();
      assertThat(simulation.statistics().messagesDelivered()).isEqualTo(999);
    }
    assertThatThrownBy(
            () -> AssemblyTest_SiteSimulator.of(site(1000), Sequential.HIERARCHICAL.settings()))
        .isInstanceOf(AssemblyException.class)
        .hasMessageContaining("up to 1000 levels");
  }

  @Test
  void anEngineOfTheUsersOwnIsRefused() {
    assertThatThrownBy(
            () -> PuppetSimulator.of(new Puppet(), Settings.defaults().withEngine(new Engine() {})))
        .hasMessageContaining("is not an engine of FlatDEVS");
  }
}
