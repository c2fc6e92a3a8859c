package org.flatdevs.verification.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.Work;
import org.flatdevs.examples.phold.Phold;
import org.flatdevs.examples.phold.PholdSimulator;
import org.flatdevs.examples.phold.RelayPorts;
import org.flatdevs.parallel.Engines;
import org.flatdevs.parallel.ParallelEngine;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.verification.random.FixedTrees;
import org.flatdevs.verification.random.Net;
import org.flatdevs.verification.random.NetSimulator;
import org.flatdevs.verification.random.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each parallel engine against the hierarchical one, which shares no routing or scheduling with
 * them.
 */
@Tag("slow")
class ParallelEquivalenceTest {
  private static final int TRIES = Integer.getInteger("tries", 6);
  private static final int[] PARTITIONS = {1, 2, 3, 8};
  private static final Settings ORACLE = Settings.defaults().withEngine(Engine.hierarchical());

  private final Map<String, Long> counts = new HashMap<>();

  @ParameterizedTest
  @EnumSource(value = Algorithm.class, names = "CONSERVATIVE", mode = EnumSource.Mode.EXCLUDE)
  void everyEngineGivesOneTraceOnANetUnderAForcedSchedule(Algorithm algorithm) {
    forEachSeed(
        (seed, partitions) ->
            compare(
                settings -> NetSimulator.of(Net.of(seed), settings),
                seed,
                Interleaved.engine(
                    Options.of(algorithm, partitions).withCyclesAhead(1 + seed % 40), seed)));
    if (algorithm.rollsBack()) {
      assertThat(counts.get("rollbacks")).isGreaterThan(10L * TRIES);
      assertThat(counts.get("transitions restored")).isPositive();
      assertThat(counts.get("anti-messages") > 0).isEqualTo(algorithm == Algorithm.OPTIMISTIC);
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void everyEngineGivesOneTraceOnAWebOfDelayLinesUnderAForcedSchedule(Algorithm algorithm) {
    forEachSeed(
        (seed, partitions) -> {
          Options options = Options.of(algorithm, partitions).withCyclesAhead(1 + seed % 40);
          for (int site = 0; site < Web.SITES; site++) {
            options = options.withPlacement("sites[" + site + "]", site % partitions);
          }
          compare(
              settings -> WebSimulator.of(Web.of(seed), settings),
              seed,
              Interleaved.engine(options, seed));
        });
    if (algorithm == Algorithm.CONSERVATIVE) {
      assertThat(counts.get("null messages")).isPositive();
      assertThat(counts.get("transitions restored")).isPositive();
    }
  }

  @Test
  void everyEngineGivesOneTraceOnThreads() {
    forEachSeed(
        (seed, partitions) -> {
          ParallelEngine engine =
              List.of(
                      Engines.synchronous(partitions),
                      Engines.peerToPeer(partitions),
                      Engines.conservative(partitions),
                      Engines.optimistic(partitions),
                      Engines.riskFree(partitions))
                  .get(seed % 5);
          for (int site = 0; site < Web.SITES; site++) {
            engine = engine.withPlacement("sites[" + site + "]", site % partitions);
          }
          compare(settings -> WebSimulator.of(Web.of(seed), settings), seed, engine);
        });
  }

  @Test
  void everyEngineGivesOneTraceOnFixedTreesWithZFunctions() {
    forEachSeed(
        (seed, partitions) -> {
          Engine engine =
              List.of(
                      Engines.synchronous(partitions),
                      Engines.peerToPeer(partitions),
                      Engines.optimistic(partitions),
                      Engines.riskFree(partitions))
                  .get(seed % 4);
          compare(settings -> fixedTree(seed, settings), seed, engine);
        });
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void partitionsThatAreLargeEnoughForTheTimingWheelAgree(Algorithm algorithm) {
    List<Long> digests = new ArrayList<>();
    for (Engine engine :
        List.of(
            Engine.hierarchical(),
            Interleaved.engine(Options.of(algorithm, 2).withCyclesAhead(32), 1))) {
      Phold phold = Phold.of(400, 0.25, Work.NONE);
      try (Simulation<Phold> simulation =
          PholdSimulator.of(phold, Settings.defaults().withEngine(engine))) {
        simulation.step();
        simulation.runUntil(10);
      }
      digests.add(phold.digest());
    }
    assertThat(digests).containsOnly(digests.get(0));
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void aRunThatIsStoppedAgainAndAgainEndsAsOneThatIsNot(Algorithm algorithm) {
    forEachSeed(
        (seed, partitions) -> {
          Phold expected = Phold.of(12, 0.25, Work.NONE);
          Phold actual = Phold.of(12, 0.25, Work.NONE);
          try (Simulation<Phold> flat =
                  PholdSimulator.of(expected, Settings.defaults().withSeed(seed));
              Simulation<Phold> parallel =
                  PholdSimulator.of(
                      actual,
                      Settings.defaults()
                          .withSeed(seed)
                          .withEngine(
                              Interleaved.engine(
                                  Options.of(algorithm, partitions).withCyclesAhead(8), seed)))) {
            parallel.observe(
                RelayPorts.out(actual.nodes().get(3)), (time, message) -> parallel.stop());
            int stops = 0;
            for (; parallel.time() < 40; stops++) {
              parallel.runUntil(40);
              while (flat.statistics().cycles() < parallel.statistics().cycles()) {
                flat.step();
              }
              assertThat(actual.digest()).isEqualTo(expected.digest());
              assertThat(parallel.statistics()).isEqualTo(flat.statistics());
              assertThat(parallel.nextEventTime()).isEqualTo(flat.nextEventTime());
              assertThat(parallel.time()).isIn(flat.time(), 40.0);
            }
            assertThat(stops).isGreaterThan(2);
          }
        });
  }

  private static Simulation<?> fixedTree(int seed, Settings settings) {
    try {
      return FixedTrees.get(FixedTrees.Kind.PARALLEL, seed % FixedTrees.COUNT)
          .start(seed, false, settings);
    } catch (Exception failure) {
      throw new AssertionError(failure);
    }
  }

  private void compare(Function<Settings, Simulation<?>> model, int seed, Engine engine) {
    Outcome expected = Outcome.of(model.apply(ORACLE), seed);
    Settings settings = Settings.defaults().withEngine(engine);
    Simulation<?> simulation = model.apply(settings);
    assertThat(Outcome.of(simulation, seed)).isEqualTo(expected);
    simulation.engineCounts().forEach((name, count) -> counts.merge(name, count, Long::sum));
    if (seed % 2 == 0) {
      assertThat(Outcome.untraced(model.apply(settings), seed)).isEqualTo(expected.withoutTrace());
    } else {
      assertThat(Outcome.of(model.apply(settings), seed, Outcome.inSlices(seed)))
          .isEqualTo(expected);
    }
  }

  private static void forEachSeed(BiConsumer<Integer, Integer> property) {
    for (int seed = 0; seed < TRIES; seed++) {
      for (int partitions : PARTITIONS) {
        try {
          property.accept(seed, partitions);
        } catch (AssertionError | RuntimeException failure) {
          throw new AssertionError("Seed " + seed + " on " + partitions + " partitions", failure);
        }
      }
    }
  }
}
