package org.flatdevs.verification.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Engine;
import org.flatdevs.Out;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Options;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Messages that their senders fill in place, and leave alone once sent, must pass through any
 * rollback.
 */
class MutableMessagesTest {
  @Atomic
  static final class Collector {
    final Deque<List<Long>> kept = new ArrayDeque<>();
    List<Long> filling = new ArrayList<>();
    long digest;
    @NextTime double due = 1;

    @Output
    void send(@OutPort Out<List<Long>> out) {
      out.send(filling);
    }

    @DeltaInt
    void restart(RandomGenerator random) {
      filling = new ArrayList<>(List.of(digest));
      due += random.nextInt(4) / 4.0;
    }

    @DeltaExt
    void take(@InPort Bag<List<Long>> in) {
      in.forEach(kept::add);
      while (kept.size() > 3) {
        digest = 31 * digest + kept.remove().hashCode();
        filling.add(digest);
      }
    }
  }

  @Coupled
  @Couple(
      from = "all[i].out",
      to = {"all[i+1].in", "all[i-2].in"})
  record Ring(List<Collector> all) {}

  private static List<Long> digests(Engine engine, int seed) {
    Ring ring = new Ring(Stream.generate(Collector::new).limit(7).toList());
    try (Simulation<Ring> simulation =
        MutableMessagesTest_RingSimulator.of(
            ring, Settings.defaults().withSeed(seed).withEngine(engine))) {
      simulation.runUntil(20);
      simulation.runUntil(50);
      assertThat(simulation.engineCounts().getOrDefault("rollbacks", 1L)).isPositive();
    }
    return ring.all().stream().map(collector -> collector.digest).toList();
  }

  @ParameterizedTest
  @EnumSource(value = Algorithm.class, names = "CONSERVATIVE", mode = EnumSource.Mode.EXCLUDE)
  void everyEngineGivesTheFlatResult(Algorithm algorithm) {
    for (int seed = 0; seed < Integer.getInteger("tries", 6); seed++) {
      assertThat(
              digests(
                  Interleaved.engine(Options.of(algorithm, 2 + seed % 2).withCyclesAhead(32), seed),
                  seed))
          .isEqualTo(digests(Engine.hierarchical(), seed));
    }
  }
}
