package org.flatdevs.verification.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.parallel.Engines;
import org.junit.jupiter.api.Test;

/**
 * The kernel of sized trees against the hierarchical engine. Every model hashes all that it hears,
 * in order.
 */
class LatticeTest {
  private static final int TRIES = Integer.getInteger("lattices", 150);

  @Test
  void theFlatEngineGivesTheHierarchicalResult() {
    IntStream.range(0, TRIES)
        .parallel()
        .forEach(
            seed ->
                assertThat(result(seed, Engine.flat()))
                    .as("seed %d", seed)
                    .isEqualTo(result(seed, Engine.hierarchical())));
  }

  @Test
  void everyEngineGivesOneTrace() {
    List<Engine> engines =
        List.of(
            Engine.flat(),
            Engines.synchronous(1),
            Engines.synchronous(3),
            Engines.peerToPeer(2),
            Engines.optimistic(2));
    for (int seed = 0; seed < 20; seed++) {
      assertThat(
              Outcome.of(
                  start(seed, engines.get(seed % engines.size())), seed, run -> run.runUntil(1.5)))
          .as("seed %d", seed)
          .isEqualTo(
              Outcome.of(start(seed, Engine.hierarchical()), seed, run -> run.runUntil(1.5)));
    }
  }

  private static Simulation<Lattice> start(int seed, Engine engine) {
    return LatticeSimulator.of(
        Lattice.of(seed), Settings.defaults().withSeed(seed).withEngine(engine));
  }

  private static List<Object> result(int seed, Engine engine) {
    try (Simulation<Lattice> simulation = start(seed, engine)) {
      Random random = new Random(seed);
      for (int count = random.nextInt(8); count > 0; count--) {
        simulation.inject(
            random.nextBoolean()
                ? LatticePorts.a(simulation.model())
                : LatticePorts.b(simulation.model()),
            random.nextInt(5) / 10.0,
            random.nextLong());
      }
      simulation.runUntil(0.6);
      return List.of(
          simulation.model().toString(), simulation.statistics(), simulation.nextEventTime());
    }
  }
}
