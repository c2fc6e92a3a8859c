package org.flatdevs.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Links;
import org.flatdevs.Out;
import org.flatdevs.Settings;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.examples.devstone.Work;
import org.flatdevs.examples.phold.Phold;
import org.flatdevs.examples.phold.PholdSimulator;

/**
 * Starts two single-threaded nodes in JVMs of their own on loopback, and compares them with one.
 */
public final class ClusterSpeed {
  private static final int LEAVES = 16;

  private ClusterSpeed() {}

  public static void main(String[] args) throws Exception {
    try (Nodes pair = new Nodes(2, List.of());
        ClusterEngine two = pair.join()) {
      System.out.println("| Workload | Engine | Seconds, flat and this | Speed | Counts |");
      try (Nodes alone = new Nodes(1, List.of());
          ClusterEngine one = alone.join()) {
        ReplicationSpeed.compare(
            "Replications | 2 nodes over 1",
            () -> one.run(ReplicationSpeed.class, ended -> {}),
            () -> two.run(ReplicationSpeed.class, ended -> {}));
      }
      Speedups.compare("3,000 empty cycles", settings -> cycles(3000, 0, settings), two);
      Speedups.compare(
          "3,000 empty windows", settings -> windows(3000, settings), two.conservative());
      for (int millis : new int[] {10, 2, 1}) {
        Speedups.compare(
            "Cycles of " + millis + " ms",
            settings -> cycles(1200 / millis, millis, settings),
            two);
      }
    }
  }

  /** PHOLD with so few events that a window holds about five. */
  private static Speedups.Trial windows(int count, Settings settings) {
    Phold model = Phold.of(LEAVES, 0.5, Work.NONE);
    return new Speedups.Trial(PholdSimulator.of(model, settings), count * 0.5, model::digest);
  }

  /** Fires every unit of time, and does some work when it hears its neighbour. */
  @Atomic
  public static final class Worker {
    private final long rounds;
    long digest = 1;

    @TimeAdvance final double period = 1;

    Worker(long rounds) {
      this.rounds = rounds;
    }

    @Output
    void tell(@OutPort Out<Long> out) {
      out.send(digest);
    }

    @DeltaExt
    void hear(@InPort Bag<Long> in) {
      digest = Work.burn(3 * digest + in.first(), rounds);
    }
  }

  /** Workers in a ring, so that both nodes send in every cycle. */
  @Coupled
  @Couple(from = "workers[i].out", to = "workers[j].in", links = "round")
  public record Ring(List<Worker> workers) {
    void round(Links links) {
      IntStream.range(0, LEAVES).forEach(i -> links.add(i, (i + 1) % LEAVES));
    }
  }

  private static Speedups.Trial cycles(int count, int millis, Settings settings) {
    Ring ring =
        new Ring(
            Stream.generate(() -> new Worker(Speedups.work(1000.0 * millis / LEAVES).external()))
                .limit(LEAVES)
                .toList());
    return new Speedups.Trial(
        ClusterSpeed_RingSimulator.of(ring, settings), count, () -> ring.workers().get(0).digest);
  }
}
