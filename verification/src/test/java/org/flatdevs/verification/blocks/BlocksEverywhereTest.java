package org.flatdevs.verification.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Population;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.Retire;
import org.flatdevs.annotation.Spawn;
import org.flatdevs.blocks.Block;
import org.flatdevs.blocks.Delay;
import org.flatdevs.blocks.Distribution;
import org.flatdevs.blocks.Source;
import org.flatdevs.blocks.Station;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.examples.blocks.Clinic;
import org.flatdevs.examples.blocks.ClinicSimulator;
import org.flatdevs.examples.blocks.ProductionLine;
import org.flatdevs.examples.blocks.ProductionLineSimulator;
import org.flatdevs.examples.blocks.Supermarket;
import org.flatdevs.examples.blocks.SupermarketSimulator;
import org.flatdevs.examples.blocks.Warehouse;
import org.flatdevs.examples.blocks.WarehouseSimulator;
import org.flatdevs.examples.callcentre.CallCentre;
import org.flatdevs.examples.callcentre.CallCentreSimulator;
import org.flatdevs.parallel.Engines;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.blocks.Queues.Job;
import org.flatdevs.verification.support.TraceLog;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The blocks give one trace and the same figures on every engine, from a checkpoint and on a
 * cluster.
 */
class BlocksEverywhereTest {
  private static final double END = 700;

  @TempDir Path folder;

  /** Each arrival brings a desk of its own, which closes after one job. */
  @Coupled
  @Spawn(from = "openings.out", into = "desks", by = "deskOf")
  @Retire(from = "desks[k].out", member = "desks[k]")
  @Couple(from = "jobs.out", to = "desks[*].in")
  record Stalls(Source<Job> openings, Source<Job> jobs, Population<Station<Job>> desks) {
    Station<Job> deskOf(Job opening) {
      double mean = opening.urgent() ? 5 : 50;
      return new Station<>(1, job -> Distribution.exponential(mean));
    }
  }

  enum Model {
    CLINIC,
    PRODUCTION_LINE,
    SUPERMARKET,
    WAREHOUSE,
    CALL_CENTRE,
    STALLS;

    Simulation<?> on(Engine engine) {
      Settings settings = Settings.defaults().withEngine(engine);
      return switch (this) {
        case CLINIC -> ClinicSimulator.of(Clinic.of(1, 2, Distribution.lognormal(15, 8)), settings);
        case PRODUCTION_LINE -> ProductionLineSimulator.of(ProductionLine.of(1), settings);
        case SUPERMARKET -> SupermarketSimulator.of(Supermarket.of(15, 3), settings);
        case WAREHOUSE -> WarehouseSimulator.of(Warehouse.of(20, 80), settings);
        case CALL_CENTRE -> CallCentreSimulator.of(new CallCentre(1.5, 2.4, 3, 6, 5), settings);
        case STALLS ->
            BlocksEverywhereTest_StallsSimulator.of(
                new Stalls(Queues.arrivals(0.3), Queues.arrivals(0.1), Population.empty()),
                settings);
      };
    }

    List<String> expected() {
      return outcomeOf(on(Engine.hierarchical()), END);
    }
  }

  private static List<String> outcomeOf(Simulation<?> simulation, double end) {
    try (simulation) {
      TraceLog log = TraceLog.of(simulation);
      simulation.runUntil(end);
      assertThat(log.lines).hasSizeGreaterThan(100);
      return Stream.concat(
              log.lines.stream(),
              simulation.structure().children().stream()
                  .map(node -> ((Block) node.model()).figures(simulation).toString()))
          .toList();
    }
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void onEveryEngine(Model model) {
    for (Engine engine :
        List.of(
            Engine.flat(),
            Engines.synchronous(2),
            Engines.peerToPeer(2),
            Engines.optimistic(2),
            Engines.riskFree(2),
            Engines.conservative(1))) {
      assertThat(outcomeOf(model.on(engine), END)).as("%s", engine).isEqualTo(model.expected());
    }
  }

  @Test
  void aStationsLeastServiceTimeIsItsLookahead() {
    Function<Engine, List<String>> outcome =
        engine ->
            outcomeOf(
                Queues_WorkshopSimulator.of(
                    new Queues.Workshop(
                        Queues.arrivals(1).withLimit(5),
                        new Delay<>(Distribution.uniform(2, 9)),
                        new Station<>(2, Distribution.triangular(0.3, 1, 4))),
                    Settings.defaults().withEngine(engine)),
                END);
    assertThat(outcome.apply(Engines.conservative(3))).isEqualTo(outcome.apply(Engine.flat()));
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void fromACheckpoint(Model model) {
    Path file = folder.resolve("run.ckpt");
    try (Simulation<?> first = model.on(Engine.flat())) {
      first.runUntil(500);
      Checkpoint.write(first, file);
    }
    Simulation<?> second = model.on(Engine.flat());
    Checkpoint.resume(second, file);
    assertThat(model.expected()).endsWith(outcomeOf(second, END).toArray(String[]::new));
  }

  /**
   * A checkpoint has each block's fingerprint and fields. Users' compiled models and stored runs
   * rest on those.
   */
  @ParameterizedTest
  @EnumSource(names = {"CLINIC", "PRODUCTION_LINE", "SUPERMARKET", "WAREHOUSE"})
  void fromACheckpointOfTheFirstReleaseOfTheBlocks(Model model) {
    Simulation<?> resumed = model.on(Engine.flat());
    Checkpoint.resume(
        resumed,
        Path.of(
            "src/test/resources/released",
            "version-2-" + model.name().toLowerCase(Locale.ROOT) + ".checkpoint"));
    assertThat(model.expected()).endsWith(outcomeOf(resumed, END).toArray(String[]::new));
  }

  @Test
  void aCheckpointOfOtherParametersIsRefused() {
    Path file = folder.resolve("run.ckpt");
    Checkpoint.write(Model.CALL_CENTRE.on(Engine.flat()), file);
    for (CallCentre other :
        List.of(
            new CallCentre(1.5, 2.5, 3, 6, 5),
            new CallCentre(1.5, 2.4, 4, 7, 5),
            new CallCentre(1.5, 2.4, 3, 6, 4))) {
      assertThatThrownBy(() -> Checkpoint.resume(CallCentreSimulator.of(other), file))
          .hasMessageContaining("desk (Station) is not built as it was");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLINIC", "PRODUCTION_LINE", "SUPERMARKET"})
  @Tag("slow")
  void onACluster(Model model) {
    double end = model == Model.CLINIC ? END : 60;
    assertThat(outcomeOf(model.on(ClusterEngine.local(2)), end))
        .isEqualTo(outcomeOf(model.on(Engine.flat()), end));
  }
}
