package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.country.Country;
import org.flatdevs.examples.country.CountrySimulator;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.tools.trace.TraceFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Nodes in JVMs of their own, with less memory than the model or with a short life. */
@Tag("slow")
@Timeout(400)
class SurvivalTest {
  @TempDir Path folder;

  /**
   * Of four nodes, one is killed while they run ahead, one inside a checkpoint, and one in a traced
   * run.
   */
  @Test
  void observersAndFilesSeeEachEventOnceThoughNodesAreKilled() throws IOException {
    List<String> expected = run(Engine.flat(), "here", List.of(() -> {}, () -> {}, () -> {}));
    try (NodeProcess a = new NodeProcess("128m");
        NodeProcess b = new NodeProcess("128m", a.address);
        NodeProcess c = new NodeProcess("128m", a.address);
        NodeProcess d = new NodeProcess("128m", a.address);
        ClusterEngine engine =
            ClusterEngine.join(ClusterSettings.defaults().withSeedNodes(a.address), 4)) {
      // The fuse is in the last partition, which is on the node with the last address.
      List<NodeProcess> nodes =
          Stream.of(a, b, c, d).sorted(Comparator.comparing(node -> node.address)).toList();
      Runnable lightFuse =
          () ->
              assertThatCode(() -> Files.createFile(folder.resolve("fuse")))
                  .doesNotThrowAnyException();
      List<String> seen =
          run(
              engine.conservative(),
              "there",
              List.of(nodes.get(1)::kill, lightFuse, nodes.get(0)::kill));
      assertThat(seen)
          .hasSizeGreaterThan(500)
          .startsWith(expected.subList(0, expected.size() - 1).toArray(String[]::new))
          .hasSameSizeAs(expected)
          .endsWith("3");
    }
    assertThat(folder.resolve("there.csv")).hasSameTextualContentAs(folder.resolve("here.csv"));
    assertThat(folder.resolve("there.parts").toFile().list()).hasSize(1);
  }

  /** Gives each trip, the statistics, and last the number of recoveries. */
  private List<String> run(Engine engine, String name, List<Runnable> blows) {
    Random random = new Random(7);
    int firstBlow = 50 + random.nextInt(200);
    int lastBlow = 620 + random.nextInt(20);
    Path file = folder.resolve(name);
    List<String> seen = new ArrayList<>();
    DeferredModels.Mined model = DeferredModels.Mined.of(folder.resolve("fuse"));
    try (Simulation<?> simulation =
        DeferredModels_MinedSimulator.of(model, Settings.defaults().withEngine(engine))) {
      simulation.observe(
          DeferredModels_MinedPorts.trips(model),
          (time, trip) -> {
            seen.add(time + " " + trip);
            if (seen.size() == firstBlow || seen.size() == lastBlow) {
              blows.get(seen.size() == firstBlow ? 0 : 2).run();
            }
          });
      simulation.runUntil(4);
      Checkpoint.write(simulation, file);
      simulation.runUntil(60);
      blows.get(1).run();
      Checkpoint.write(simulation, file);
      simulation.runUntil(95);
      assertThat(seen).hasSizeLessThan(lastBlow);
      traceUntil(120, simulation, name);
      Checkpoint.write(simulation, file);
      seen.add(simulation.statistics().toString());
      seen.add(String.valueOf(simulation.engineCounts().get("recoveries from a lost node")));
    }
    return seen;
  }

  /** The model has 100 million residents of eight bytes. */
  @Test
  void aModelOf800MegabytesRunsOnTwoNodesOf640FromACallerOf192() throws Exception {
    String run =
        "run org.flatdevs.examples.country.Country::of --set towns=16 --set streets=50 --set"
            + " residents=125000 --engine peer-to-peer:2 --join ";
    try (NodeProcess a = new NodeProcess("640m");
        NodeProcess b = new NodeProcess("640m", a.address)) {
      try (CommandProcess caller =
          caller(run + a.address + " --until 5 --trace " + folder.resolve("there.csv"))) {
        assertThat(caller.awaitExit()).as(caller::output).isZero();
      }
      try (CommandProcess caller =
          caller(run + a.address + " --checkpoint " + folder + " --checkpoint-every 0.5")) {
        while (!Files.exists(folder.resolve("run.checkpoint"))) {
          assertThat(caller.isRunning()).as(caller::output).isTrue();
          Thread.sleep(50);
        }
        b.kill();
        assertThat(caller.awaitExit()).isNotZero();
        assertThat(caller.output()).contains(b.address, "cannot go on from its checkpoint", "heap");
      }
    }
    try (Simulation<Country> flat = CountrySimulator.of(Country.of(16, 50, 125_000))) {
      traceUntil(5, flat, "here");
    }
    assertThat(folder.resolve("there.csv"))
        .hasSameTextualContentAs(folder.resolve("here.csv"))
        .content()
        .contains("internal,towns[15].road");
  }

  private void traceUntil(double end, Simulation<?> simulation, String name) {
    TraceFile trace = TraceFile.open(simulation, folder.resolve(name + ".csv"));
    try (trace) {
      simulation.runUntil(end);
    }
  }

  private static CommandProcess caller(String command) throws IOException {
    return new CommandProcess(CommandProcess.java("-Xmx192m"), List.of(command.split(" ")));
  }
}
