package org.flatdevs.verification.deferred;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flatdevs.AssemblyException;
import org.flatdevs.Deferred;
import org.flatdevs.Engine;
import org.flatdevs.EngineException;
import org.flatdevs.ModelNode;
import org.flatdevs.Population;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.Statistics;
import org.flatdevs.examples.country.Country;
import org.flatdevs.examples.country.CountrySimulator;
import org.flatdevs.parallel.Partitioning;
import org.flatdevs.parallel.Snapshot;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.deferred.Models.Caller;
import org.flatdevs.verification.deferred.Models.House;
import org.flatdevs.verification.deferred.Models.Lane;
import org.flatdevs.verification.random.Net;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class DeferredTest {
  @TempDir Path folder;

  @BeforeEach
  void forgetHooks() {
    Models.HOOKS.clear();
  }

  /** The caller is on one node, and the houses are on another. */
  private static Settings apart() {
    return Settings.defaults()
        .withEngine(new ThreadCluster(2).withPlacement("", 1).withPlacement("caller", 0));
  }

  @SafeVarargs
  private static Lane lane(int index, Deferred<House>... houses) {
    List<Deferred<House>> all = new ArrayList<>();
    for (Deferred<House> house : houses) {
      all.add(house);
    }
    return new Lane(new Caller(index), all);
  }

  @Test
  void aLocalEngineBuildsItOnceWhenTheSimulationIsMade() {
    AtomicInteger builds = new AtomicInteger();
    Supplier<House> factory = () -> House.of("room " + builds.incrementAndGet());
    Deferred<House> house = Deferred.of(factory);
    assertThatIllegalStateException()
        .isThrownBy(house::get)
        .withMessageContaining("is not built here");
    try (Simulation<Lane> simulation = Models_LaneSimulator.of(lane(0, house))) {
      simulation.run();
      assertThat(simulation.structure().children().get(1).model()).isSameAs(house.get());
    }
    assertThat(house.get().rooms().get(0).heard).containsExactly(0);
    assertThat(builds).hasValue(1);
  }

  @Test
  void onAClusterItsHooksRunOnItsNodeAndItsStateStaysThere() {
    Deferred<House> house = Deferred.of(() -> House.of("hall", "attic"));
    ModelNode attic;
    try (Simulation<Lane> simulation = Models_LaneSimulator.of(lane(1, house), apart())) {
      simulation.runUntil(2.5);
      attic = simulation.structure().children().get(1).children().get(1);
      assertThat(attic).hasToString("houses[0].rooms[1] (Room)");
      assertThatIllegalStateException()
          .isThrownBy(house::get)
          .withMessageContaining("send its results through a port");
      assertThatIllegalArgumentException()
          .isThrownBy(attic::model)
          .withMessageContaining("houses[0].rooms[1] (Room) cannot leave its node");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Snapshot.of(simulation))
          .withMessageContaining("Write a checkpoint instead");
      Checkpoint.write(simulation, folder.resolve("run"));
    }
    assertThat(Models.HOOKS)
        .containsExactly(
            "hall starts at 0.0",
            "attic starts at 0.0",
            "hall stops at 2.5 with []",
            "attic stops at 2.5 with [1]");
    assertThatIllegalStateException()
        .isThrownBy(attic::model)
        .withMessageContaining("this simulation ended");
  }

  @Test
  void aFaultOnANodeNamesItsPlaceAndEveryStopHookStillRuns() {
    Simulation<Lane> locked =
        Models_LaneSimulator.of(lane(0, Deferred.of(() -> House.of("locked", "attic"))), apart());
    assertThatThrownBy(locked::close)
        .isInstanceOf(SimulationException.class)
        .hasMessageStartingWith("houses[0].rooms[0] (Room) failed in @OnStop stop");
    assertThat(Models.HOOKS).contains("attic stops at 0.0 with []");

    Supplier<Lane> refusing = () -> lane(2, Deferred.of(() -> House.of("a", "b", "c")));
    String flat = catchThrowable(Models_LaneSimulator.of(refusing.get())::run).getMessage();
    assertThatThrownBy(Models_LaneSimulator.of(refusing.get(), apart())::run)
        .hasMessage(flat)
        .hasMessageContaining("via checked");
    assertThat(Models.HOOKS).contains("c stops at 0.0 with []");
  }

  @Test
  void anIndexThatNobodyTakesIsAFaultAndOneThatSomebodyTakesIsNot() {
    assertThatThrownBy(
            Models_LaneSimulator.of(lane(1, Deferred.of(() -> House.of("hall"))), apart())::run)
        .hasMessage(
            "houses[0] (House) failed in input \"in\" at time 1.0: no coupling takes the index 1.");
    try (Simulation<Lane> simulation =
        Models_LaneSimulator.of(
            lane(
                1,
                Deferred.of(() -> House.of("hut")),
                Deferred.of(() -> House.of("hall", "attic"))),
            apart())) {
      simulation.run();
    }
    assertThat(Models.HOOKS).contains("attic stops at 1.0 with [1]");
  }

  @Test
  void aFactoryThatFailsIsNamedOnEveryEngine() {
    for (Settings settings : List.of(Settings.defaults(), apart())) {
      assertThatThrownBy(() -> Models_LaneSimulator.of(lane(0, Deferred.of(() -> null)), settings))
          .isInstanceOf(AssemblyException.class)
          .hasMessage("The factory of houses[0] returned null.");
      assertThatThrownBy(
              () ->
                  Models_LaneSimulator.of(
                      lane(
                          0,
                          Deferred.of(() -> House.of("hall")),
                          Deferred.of(() -> House.of((String[]) null))),
                      settings))
          .isInstanceOf(AssemblyException.class)
          .hasMessageStartingWith("The factory of houses[1] threw java.lang.NullPointerException");
      Deferred<House> twice = Deferred.of(() -> House.of("hall"));
      assertThatThrownBy(() -> Models_LaneSimulator.of(lane(0, twice, twice), settings))
          .hasMessageContaining("is used twice, as houses[0] and as houses[1]");
    }
  }

  @Test
  void whatAClusterCannotDoWithItIsRefusedWithTheCause() {
    Supplier<House> plain = () -> House.of("hall");
    assertThatThrownBy(() -> Models_LaneSimulator.of(lane(0, Deferred.of(plain)), apart()))
        .hasMessageStartingWith("The factory of houses[0] cannot be sent to its node: ");
    assertThatThrownBy(
            () ->
                Models_LaneSimulator.of(
                    lane(0, Deferred.of(() -> House.of("hall"))),
                    Settings.defaults()
                        .withEngine(new ThreadCluster(2).withPlacement("houses[0].rooms[0]", 0))))
        .hasMessageEndingWith("is deferred, so it is placed as a whole.");
    assertThatThrownBy(
            () ->
                Models_ResortSimulator.of(
                    new Models.Resort(Deferred.of(() -> new Models.Hostel(Population.empty()))),
                    Settings.defaults().withEngine(new ThreadCluster(2))))
        .hasMessageContainingAll("Population", "hostel (Hostel)");
  }

  @Test
  void aFactoryMustGiveTheSameModelAfterALoss() {
    ThreadCluster cluster = new ThreadCluster(2);
    try (Simulation<Lane> simulation =
        Models_LaneSimulator.of(
            lane(
                0,
                Deferred.of(
                    () -> Models.HOOKS.isEmpty() ? House.of("hall") : House.of("hall", "attic"))),
            Settings.defaults().withEngine(cluster))) {
      Checkpoint.write(simulation, folder.resolve("run"));
      cluster.fate.loseAfter(0);
      assertThatThrownBy(simulation::run)
          .isInstanceOf(EngineException.class)
          .hasMessageContainingAll("A node was lost.", "houses[0] has built another model");
    }
  }

  @Test
  void aConservativeRunThatLosesItsLookaheadWithANodeGoesOnByPeers() {
    Function<Engine, Statistics> on =
        engine -> {
          Models.Verse verse =
              new Models.Verse(
                  LongStream.range(0, 3)
                      .mapToObj(
                          seed -> new Models.Couplet(Net.node(0, seed), Net.node(1, seed + 9)))
                      .toList());
          try (Simulation<?> simulation =
              Models_VerseSimulator.of(verse, Settings.defaults().withEngine(engine))) {
            Checkpoint.write(simulation, folder.resolve("run"));
            if (engine instanceof ThreadCluster cluster) {
              cluster.fate.loseAfter(0);
            }
            simulation.runUntil(9);
            assertThat(simulation.engineCounts().containsKey("exchange messages"))
                .isEqualTo(engine instanceof ThreadCluster);
            return simulation.statistics();
          }
        };
    assertThat(on.apply(new ThreadCluster(3).conservative())).isEqualTo(on.apply(Engine.flat()));
  }

  @Test
  void anInputThatWasChangedIsNotGivenAgainAsThoughItWereTheSame() {
    ThreadCluster cluster = new ThreadCluster(2);
    Models.Porch porch = new Models.Porch(Deferred.of(() -> House.of("hall")));
    try (Simulation<?> simulation =
        Models_PorchSimulator.of(porch, Settings.defaults().withEngine(cluster))) {
      Checkpoint.write(simulation, folder.resolve("run"));
      LinkedBlockingQueue<String> input = new LinkedBlockingQueue<>();
      simulation.inject(Models_PorchPorts.in(porch), 1, input);
      simulation.runUntil(2);
      input.add("later");
      simulation.inject(Models_PorchPorts.in(porch), 3, input);
      cluster.fate.loseAfter(0);
      assertThatThrownBy(simulation::run)
          .isInstanceOf(EngineException.class)
          .hasMessageEndingWith("that was injected since then has been changed.");
    }
  }

  @Test
  void aLocalCheckpointHoldsTheDeferredComponentsOfMembers() {
    Supplier<Models.Estate> estate =
        () -> new Models.Estate(Population.of(List.of(lane(0, Deferred.of(() -> House.of())))));
    Models.Estate resumed = estate.get();
    try (Simulation<?> first = Models_EstateSimulator.of(estate.get());
        Simulation<?> second = Models_EstateSimulator.of(resumed)) {
      Checkpoint.write(first, folder.resolve("run"));
      Checkpoint.resume(second, folder.resolve("run"));
      assertThat(second.structure().children().get(0).children().get(1).model())
          .isSameAs(resumed.lanes().get(0).houses().get(0).get());
    }
  }

  @Test
  void deferredComponentsAreSpreadEvenly() {
    try (Simulation<Country> simulation =
        CountrySimulator.of(
            Country.of(6, 3, 1), Settings.defaults().withEngine(new ThreadCluster(3)))) {
      assertThat(IntStream.range(0, 3).map(node -> Partitioning.of(simulation).models(node).size()))
          .containsExactly(10, 10, 10);
    }
  }
}
