package org.flatdevs.verification.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.parallel.Engines;
import org.flatdevs.parallel.ParallelEngine;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.parallel.Web;
import org.flatdevs.verification.parallel.WebSimulator;
import org.flatdevs.verification.random.FixedTrees;
import org.flatdevs.verification.random.Outcome;
import org.flatdevs.verification.support.Sequential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A run that is written on one engine and resumed on another, against the unbroken run on the
 * hierarchical one.
 */
class ResumedRunTest {
  private static final List<Engine> SEQUENTIAL =
      Stream.of(Sequential.values()).map(Sequential::engine).toList();
  private static final List<Engine> ALL =
      Stream.concat(
              SEQUENTIAL.stream(),
              Stream.of(
                  Engines.synchronous(2),
                  Engines.peerToPeer(3),
                  bySite(Engines.conservative(2)),
                  Engines.optimistic(3),
                  Engines.riskFree(2)))
          .toList();

  @TempDir Path folder;

  private static Engine bySite(ParallelEngine engine) {
    ParallelEngine placed = engine;
    for (int site = 0; site < Web.SITES; site++) {
      placed = placed.withPlacement("sites[" + site + "]", site % 2);
    }
    return placed;
  }

  private interface Maker {
    Simulation<?> on(Settings settings) throws Exception;
  }

  @Test
  void everyPairOfEnginesAgreesOnAWebOfDelayLines() throws Exception {
    for (int seed = 0; seed < ALL.size() * ALL.size(); seed++) {
      long model = seed;
      compare(
          settings -> WebSimulator.of(Web.of(model), settings),
          seed,
          ALL.get(seed % ALL.size()),
          ALL.get(seed / ALL.size()));
    }
  }

  @ParameterizedTest
  @EnumSource(FixedTrees.Kind.class)
  void theSequentialEnginesAgreeOnFixedTrees(FixedTrees.Kind kind) throws Exception {
    for (int seed = 0; seed < 45; seed++) {
      int model = seed;
      compare(
          settings -> FixedTrees.get(kind, model % FixedTrees.COUNT).start(model, false, settings),
          seed,
          SEQUENTIAL.get(seed % 3),
          SEQUENTIAL.get(seed / 3 % 3));
    }
  }

  /** Steps may pause the run in the middle of an instant. */
  private void compare(Maker maker, int seed, Engine writer, Engine reader) throws Exception {
    Path file = folder.resolve("run.ckpt");
    Settings settings = Settings.defaults().withSeed(seed);
    Outcome whole = Outcome.of(maker.on(settings.withEngine(Engine.hierarchical())), seed);
    Outcome first =
        Outcome.of(
            maker.on(settings.withEngine(writer)),
            seed,
            simulation -> {
              simulation.runUntil(seed % 4);
              for (int step = 0;
                  step < seed % 5 && simulation.nextEventTime() <= Outcome.END;
                  step++) {
                simulation.step();
              }
              Checkpoint.write(simulation, file);
            });
    Outcome second =
        Outcome.of(
            maker.on(settings.withEngine(reader)),
            seed,
            simulation -> {
              Checkpoint.resume(simulation, file);
              simulation.runUntil(Outcome.END);
            });
    assertThat(
            new Outcome(
                joined(first.trace(), second.trace()),
                joined(first.observed(), second.observed()),
                second.states(),
                second.statistics()))
        .as("seed %d, from %s to %s", seed, writer, reader)
        .isEqualTo(whole);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  @Test
  void theManualsExampleRuns() {
    Path file = folder.resolve("bank.ckpt");
    try (Simulation<Bank> first = BankSimulator.of(Bank.of(3, 1, 2.4))) {
      first.runUntil(100);
      Checkpoint.write(first, file);
    }
    try (Simulation<Bank> second = BankSimulator.of(Bank.of(3, 1, 2.4))) {
      Checkpoint.resume(second, file);
      second.runUntil(200);
      try (Simulation<Bank> unbroken = BankSimulator.of(Bank.of(3, 1, 2.4))) {
        unbroken.runUntil(200);
        assertThat(second.statistics()).isEqualTo(unbroken.statistics());
      }
    }
  }
}
