package org.flatdevs.verification.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.parallel.Engines;
import org.flatdevs.parallel.Snapshot;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.parallel.Interleaved;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Indices and populations on every engine, against the hierarchical one, which routes and schedules
 * them in its own way.
 */
@Tag("slow")
class ChangingStructureTest {
  private static final int TRIES = Integer.getInteger("tries", 6);

  private static final List<Engine> ENGINES =
      List.of(
          Engine.flat(),
          Engine.hierarchical(),
          Engines.synchronous(2),
          Engines.peerToPeer(3),
          Engines.optimistic(2),
          Engines.riskFree(3),
          Engines.conservative(1));

  @TempDir Path folder;

  enum Shape {
    EXCHANGE,
    TOWN;

    Simulation<?> on(Engine engine, long seed) {
      Settings settings = Settings.defaults().withSeed(seed).withEngine(engine);
      return this == EXCHANGE
          ? ExchangeSimulator.of(Exchange.of(seed, 0), settings)
          : TownSimulator.of(Town.of(seed), settings);
    }

    Outcome expected(long seed) {
      return Outcome.of(on(Engine.hierarchical(), seed), seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void theFlatEngineGivesTheHierarchicalResultHoweverItIsDriven(Shape shape) {
    long[] totals = new long[4];
    for (long seed = 0; seed < 25L * TRIES; seed++) {
      Outcome expected = shape.expected(seed);
      assertThat(
              Outcome.of(
                      shape.on(Engine.flat(), seed),
                      seed,
                      seed % 2 == 0 ? Outcome.inSlices(seed) : run -> run.runUntil(Outcome.END))
                  .trace())
          .as("seed %d", seed)
          .isEqualTo(expected.trace());
      assertThat(Outcome.untraced(shape.on(Engine.flat(), seed), seed))
          .as("seed %d", seed)
          .isEqualTo(expected.withoutTrace());
      totals[0] += expected.statistics().confluentTransitions();
      totals[1] += expected.statistics().births();
      totals[2] += expected.statistics().retirements();
      totals[3] += expected.statistics().messagesDropped();
    }
    assertThat(LongStream.of(totals).limit(shape == Shape.EXCHANGE ? 1 : 4))
        .allMatch(total -> total > 100L * TRIES);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyEngineGivesOneTraceOnThreads(Shape shape) {
    for (int seed = 0; seed < ENGINES.size() * TRIES; seed++) {
      Engine engine = ENGINES.get(seed % ENGINES.size());
      assertThat(Outcome.of(shape.on(engine, seed), seed))
          .as("seed %d on %s", seed, engine)
          .isEqualTo(shape.expected(seed));
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void indicesSurviveRollbackAndEarlyOutputsUnderAForcedSchedule(Algorithm algorithm) {
    Map<String, Long> counts = new HashMap<>();
    double lookahead = algorithm == Algorithm.CONSERVATIVE ? 0.25 : 0;
    for (long seed = 0; seed < 3L * TRIES; seed++) {
      Settings settings = Settings.defaults().withSeed(seed);
      Engine engine =
          Interleaved.engine(Options.of(algorithm, 2 + (int) seed % 3).withCyclesAhead(20), seed);
      Outcome outcome =
          Outcome.of(
              ExchangeSimulator.of(Exchange.of(seed, lookahead), settings.withEngine(engine)),
              seed,
              run -> {
                run.runUntil(Outcome.END);
                run.engineCounts().forEach((name, count) -> counts.merge(name, count, Long::sum));
              });
      assertThat(outcome)
          .as("seed %d", seed)
          .isEqualTo(
              Outcome.of(
                  ExchangeSimulator.of(
                      Exchange.of(seed, lookahead), settings.withEngine(Engine.hierarchical())),
                  seed));
    }
    if (algorithm.rollsBack() || lookahead > 0) {
      assertThat(counts.get("transitions restored")).isPositive();
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void aClusterGivesThatTraceToo(Shape shape) {
    try (ClusterEngine cluster = ClusterEngine.local(2)) {
      for (int seed = 0; seed < 2; seed++) {
        assertThat(Outcome.of(shape.on(cluster, seed), seed)).isEqualTo(shape.expected(seed));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void aRunThatGoesBackToASnapshotEndsAsTheUnbrokenOne(Shape shape) {
    for (int seed = 0; seed < ENGINES.size() * TRIES; seed++) {
      int pause = seed % 4;
      Outcome outcome =
          Outcome.of(
              shape.on(ENGINES.get(seed % ENGINES.size()), seed),
              seed,
              run -> {
                run.runUntil(pause);
                Snapshot snapshot = Snapshot.of(run);
                for (int time = 5; time <= Outcome.END; time++) {
                  snapshot.restore();
                  run.runUntil(time);
                }
              });
      Outcome expected = shape.expected(seed);
      assertThat(outcome.states()).as("seed %d", seed).isEqualTo(expected.states());
      assertThat(outcome.statistics()).isEqualTo(expected.statistics());
      assertThat(outcome.observed()).endsWith(after(pause, expected.observed()));
    }
  }

  private static String[] after(int time, List<String> observed) {
    return observed.stream()
        .filter(line -> Double.parseDouble(line.split(" ", 0)[1]) > time)
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void aCheckpointResumesOnAnotherEngine(Shape shape) {
    Path file = folder.resolve("run.ckpt");
    for (int seed = 0; seed < ENGINES.size() * TRIES; seed++) {
      int pause = seed % 4;
      Outcome first =
          Outcome.of(
              shape.on(ENGINES.get(seed % ENGINES.size()), seed),
              seed,
              run -> {
                run.runUntil(pause);
                run.step();
                Checkpoint.write(run, file);
              });
      Outcome second =
          Outcome.of(
              shape.on(ENGINES.get(seed / ENGINES.size() % ENGINES.size()), seed),
              seed,
              run -> {
                Checkpoint.resume(run, file);
                run.runUntil(Outcome.END);
              });
      Outcome expected = shape.expected(seed);
      assertThat(Stream.concat(first.trace().stream(), second.trace().stream()).toList())
          .as("seed %d", seed)
          .isEqualTo(expected.trace());
      assertThat(second.states()).isEqualTo(expected.states());
      assertThat(second.statistics()).isEqualTo(expected.statistics());
    }
  }
}
