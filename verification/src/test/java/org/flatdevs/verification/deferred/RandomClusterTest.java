package org.flatdevs.verification.deferred;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.parallel.Engines;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.random.Node;
import org.flatdevs.verification.random.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random models on nodes, deferred or not, against the hierarchical engine. */
@Tag("slow")
@Timeout(600)
class RandomClusterTest {
  private static final int TRIES = Integer.getInteger("tries", 6);

  @TempDir Path folder;

  @Test
  void deferringAComponentChangesNothingOnALocalEngine() {
    List<Engine> engines = List.of(Engine.flat(), Engine.hierarchical(), Engines.optimistic(2));
    for (int seed = 0; seed < TRIES; seed++) {
      assertThat(Outcome.of(Shape.DEFERRED_EXCHANGE.on(engines.get(seed % 3), seed), seed))
          .as("seed %d", seed)
          .isEqualTo(Shape.PLAIN_EXCHANGE.expected(seed));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FEDERATION", "DEFERRED_EXCHANGE", "CONSERVATIVE"})
  void nodesThatEachKnowOnlyTheirOwnComponentsGiveOneTrace(Shape shape) {
    for (int seed = 0; seed < TRIES; seed++) {
      assertThat(Outcome.of(shape.on(new ThreadCluster(1 + seed % 4), seed), seed))
          .as("seed %d", seed)
          .isEqualTo(shape.expected(seed));
    }
  }

  /**
   * The losses fall anywhere: in a cycle, in a checkpoint, in a fetch and in an earlier recovery.
   */
  @ParameterizedTest
  @EnumSource
  void everyEventIsSeenOnceWhereverNodesAreLost(Shape shape) {
    int losses = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(Node.mix(seed));
      ThreadCluster cluster = new ThreadCluster(2 + seed % 3);
      Outcome outcome =
          Outcome.of(
              shape.on(cluster, seed),
              seed,
              run -> {
                Checkpoint.write(run, folder.resolve("run"));
                random.ints(3, 0, 10 << random.nextInt(7)).forEach(cluster.fate::loseAfter);
                for (int time = 1; time <= Outcome.END; time++) {
                  run.runUntil(time);
                  if (random.nextInt(3) == 0) {
                    Checkpoint.write(run, folder.resolve("run"));
                  }
                }
              });
      assertThat(outcome).as("seed %d", seed).isEqualTo(shape.expected(seed));
      losses += cluster.fate.losses;
    }
    assertThat(losses).isGreaterThan(TRIES);
  }

  @ParameterizedTest
  @EnumSource
  void aCheckpointResumesOnAnotherNumberOfNodesOrOnALocalEngine(Shape shape) {
    Path file = folder.resolve("run");
    for (int seed = 0; seed < TRIES; seed++) {
      int pause = seed % 4;
      Outcome first =
          Outcome.of(
              shape.on(new ThreadCluster(2), seed),
              seed,
              run -> {
                run.runUntil(pause);
                run.step();
                Checkpoint.write(run, file);
              });
      ThreadCluster cluster = new ThreadCluster(1 + seed % 3);
      Outcome second =
          Outcome.of(
              shape.on(seed % 3 == 1 ? Engine.flat() : cluster, seed),
              seed,
              run -> {
                Checkpoint.resume(run, file);
                cluster.fate.loseAfter(30);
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
