package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.flatdevs.EngineException;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;
import org.flatdevs.examples.phold.Phold;
import org.flatdevs.examples.phold.PholdSimulator;
import org.flatdevs.tools.experiment.Replication;
import org.flatdevs.tools.experiment.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes in JVMs of their own, which are killed, frozen or short of memory. */
@Tag("slow")
@Timeout(240)
class LostNodeTest {
  @ParameterizedTest
  @ValueSource(strings = {"KILL", "STOP"})
  void aLostNodeEndsTheRunAndTheSurvivorTakesTheNextJob(String signal) throws Exception {
    try (NodeProcess seed = new NodeProcess("256m");
        NodeProcess other = new NodeProcess("256m", seed.address)) {
      ClusterSettings settings =
          ClusterSettings.defaults().withSeedNodes(seed.address, other.address);
      try (ClusterEngine engine = ClusterEngine.join(settings, 2);
          Simulation<Phold> simulation =
              PholdSimulator.of(
                  Phold.of(16, 0.5, Work.NONE), Settings.defaults().withEngine(engine))) {
        AtomicBoolean struck = new AtomicBoolean();
        simulation.trace(
            new TraceListener() {
              @Override
              public void instantComplete(double time) {
                if (time > 3 && !struck.getAndSet(true)) {
                  assertThatCode(() -> seed.signal(signal)).doesNotThrowAnyException();
                }
              }
            });
        Throwable failure = catchThrowable(simulation::run);
        assertThat(failure)
            .isInstanceOf(EngineException.class)
            .hasMessageContaining(seed.address)
            .hasMessageEndingWith("The last complete instant is time " + simulation.time() + ".");
      }
      assertTakesAJob(other);
    }
  }

  /** The founder wakes to find that nobody has answered it for seconds. */
  @Test
  void aPausedFounderComesBackAndALoneSurvivorGoesOn() throws Exception {
    try (NodeProcess founder = new NodeProcess("256m");
        NodeProcess second = new NodeProcess("256m", founder.address);
        NodeProcess third = new NodeProcess("256m", founder.address)) {
      NodeProcess.awaitAllUp(founder, second, third);

      founder.signal("STOP");
      second.awaitGone(founder);
      founder.signal("CONT");
      third.awaitGone(founder);
      founder.await("joining again");
      NodeProcess.awaitAllUp(founder, second, third);
      for (NodeProcess healthy : List.of(second, third)) {
        assertThat(healthy.output())
            .doesNotContain(
                "joining again", second.address + " is gone", third.address + " is gone");
      }

      founder.kill();
      second.kill();
      third.awaitGone(founder);
      third.awaitGone(second);
      assertTakesAJob(third);
      assertThat(third.output()).doesNotContain("joining again");
    }
  }

  private static void assertTakesAJob(NodeProcess node) {
    try (ClusterEngine engine =
        ClusterEngine.join(ClusterSettings.defaults().withSeedNodes(node.address), 1)) {
      DevStone stone = new DevStone(Shape.LI, 3, 3, Work.NONE);
      try (Simulation<?> simulation = stone.start(Settings.defaults().withEngine(engine))) {
        stone.inject(simulation, 1);
        simulation.run();
      }
      assertThat(stone.totals().internals()).isEqualTo(2 * 2 + 1);
    }
  }

  /**
   * The only node is killed once a second has started, so all that is left must go to the newcomer.
   */
  @Test
  void theReplicationsOfAKilledNodeRunOnceEachOnOneThatJoinedMidway() throws Exception {
    try (NodeProcess first = new NodeProcess("256m");
        ClusterEngine engine =
            ClusterEngine.join(ClusterSettings.defaults().withSeedNodes(first.address), 1)) {
      List<NodeProcess> later = new ArrayList<>();
      List<Replication> heard = new ArrayList<>();
      try {
        Results results =
            engine.run(
                Models.BankStudy.class,
                ended -> {
                  heard.add(ended);
                  if (heard.size() == 5) {
                    assertThatCode(() -> later.add(new NodeProcess("256m", first.address)))
                        .doesNotThrowAnyException();
                    ClusterEngine.join(ClusterSettings.defaults().withSeedNodes(first.address), 2)
                        .close();
                  } else if (heard.size() == 6) {
                    first.kill();
                  }
                });
        assertThat(results.replications())
            .isEqualTo(new Models.BankStudy().get().run().replications())
            .containsExactlyInAnyOrderElementsOf(heard);
      } finally {
        later.forEach(NodeProcess::kill);
      }
    }
  }

  /** The model has 240 MB of state, and each node a heap of 224 MB. */
  @Test
  void aModelThatDoesNotFitInOneNodeRunsOnThree() throws Exception {
    Models.Tanks model = new Models.Tanks(Stream.generate(Models.Tank::new).limit(24).toList());
    try (NodeProcess alone = new NodeProcess("224m");
        ClusterEngine engine =
            ClusterEngine.join(ClusterSettings.defaults().withSeedNodes(alone.address), 1)) {
      assertThatThrownBy(
              () -> Models_TanksSimulator.of(model, Settings.defaults().withEngine(engine)))
          .isInstanceOf(EngineException.class)
          .hasMessageContainingAll(alone.address, "of its heap");
    }
    try (NodeProcess a = new NodeProcess("224m");
        NodeProcess b = new NodeProcess("224m", a.address);
        NodeProcess c = new NodeProcess("224m", a.address);
        ClusterEngine engine =
            ClusterEngine.join(
                ClusterSettings.defaults().withSeedNodes(a.address, b.address, c.address), 3);
        Simulation<Models.Tanks> simulation =
            Models_TanksSimulator.of(model, Settings.defaults().withEngine(engine))) {
      simulation.runUntil(4);
    }
    assertThat(model.tanks().subList(1, 24))
        .allMatch(tank -> tank.cells[tank.cells.length - 1] == 24 * (1 + 2 + 3));
  }
}
