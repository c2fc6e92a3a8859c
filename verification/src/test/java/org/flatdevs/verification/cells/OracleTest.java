package org.flatdevs.verification.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.support.EveryEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cell spaces do just what one atomic model for each cell does, on seeded random scenarios. */
class OracleTest {
  @TempDir Path folder;

  private static List<String> logOf(Simulation<CellSpace<Mixer.State, Integer>> simulation) {
    return CellLog.of(simulation, simulation.model(), RandomScenario.END);
  }

  private static void compare(Settings settings, int from, int to) {
    long changes = 0;
    for (int seed = from; seed < to; seed++) {
      RandomScenario scenario = new RandomScenario(seed);
      List<String> expected = scenario.expected();
      assertThat(logOf(scenario.spaceWithInput(settings))).as("seed %d", seed).isEqualTo(expected);
      changes += expected.stream().filter(line -> line.contains("changed")).count();
    }
    assertThat(changes).isGreaterThan(30L * (to - from));
  }

  @Test
  void onTheFlatEngine() {
    compare(Settings.defaults(), 0, 150);
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void onEveryEngine(Settings settings) {
    compare(settings, 150, 160);
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  @Tag("slow")
  void onManyMoreScenarios(Settings settings) {
    compare(settings, 1000, 1200);
  }

  @Test
  @Tag("slow")
  void onACluster() {
    try (ClusterEngine engine = ClusterEngine.local(2)) {
      compare(Settings.defaults().withEngine(engine), 150, 156);
    }
  }

  /** A listener keeps the partitions in step. With none, they run ahead and roll back. */
  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void withNobodyWatching(Settings settings) {
    for (int seed = 160; seed < 172; seed++) {
      RandomScenario scenario = new RandomScenario(seed);
      try (Simulation<CellSpace<Mixer.State, Integer>> simulation =
          scenario.spaceWithInput(settings)) {
        simulation.runUntil(RandomScenario.END);
        CellSpace<Mixer.State, Integer> space = simulation.model();
        assertThat(scenario.expected())
            .as("seed %d", seed)
            .endsWith(
                space.cells().stream()
                    .map(cell -> cell + " " + space.state(cell))
                    .toArray(String[]::new));
      }
    }
  }

  @Test
  void fromACheckpoint() {
    Path file = folder.resolve("run.ckpt");
    for (int seed = 200; seed < 225; seed++) {
      RandomScenario scenario = new RandomScenario(seed);
      try (Simulation<?> first = scenario.spaceWithInput(Settings.defaults())) {
        first.runUntil(1.25);
        Checkpoint.write(first, file);
      }
      Simulation<CellSpace<Mixer.State, Integer>> second = scenario.space(Settings.defaults());
      Checkpoint.resume(second, file);
      assertThat(logOf(second))
          .as("seed %d", seed)
          .isEqualTo(
              scenario.expected().stream()
                  .filter(
                      line ->
                          !line.startsWith("0") || Double.parseDouble(line.substring(0, 8)) > 1.25)
                  .toList());
    }
  }
}
