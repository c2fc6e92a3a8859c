package org.flatdevs.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Engine;
import org.flatdevs.ModelNode;
import org.flatdevs.Out;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.parallel.Engines;
import org.flatdevs.parallel.Partitioning;

/**
 * Counts the processors and messages of the coordinator tree and of peers, beside the peer-to-peer
 * paper's formulas.
 */
public final class ProtocolCounts {
  private static final int CYCLES = 10;

  public sealed interface Branch permits Leaf, Fork {}

  /** Fires and hears in every cycle, which is the paper's worst case. */
  @Atomic
  public static final class Leaf implements Branch {
    @TimeAdvance final double period = 1;

    long heard;

    @Output
    void tell(@OutPort Out<Integer> out) {
      out.send(1);
    }

    @DeltaExt
    void hear(@InPort Bag<Integer> in) {
      heard += in.size();
    }
  }

  /** A level of the tree T(d, k, k^d), in which each child hears the others. */
  @Coupled
  @InPort(value = "in", type = Integer.class)
  @OutPort(value = "out", type = Integer.class)
  @Couple(
      from = {"in", "children[*].out"},
      to = "children[*].in")
  @Couple(from = "children[0].out", to = "out")
  public record Fork(List<Branch> children) implements Branch {
    static Fork of(int depth, int width) {
      return new Fork(
          Stream.<Branch>generate(() -> depth == 1 ? new Leaf() : of(depth - 1, width))
              .limit(width)
              .toList());
    }
  }

  private ProtocolCounts() {}

  public static void main(String[] args) {
    System.out.println(
        "| d, k | Tree: processors | formula | Tree: messages | formula | Peers | formula | Local"
            + " messages | Exchanges | formula | Signals |");
    for (int[] size : new int[][] {{2, 2}, {2, 4}, {3, 3}, {4, 3}}) {
      int d = size[0];
      int k = size[1];
      long leaves = Math.round(Math.pow(k, d));
      try (Simulation<Fork> tree = run(d, k, Engine.hierarchical());
          Simulation<Fork> peers = run(d, k, Engines.peerToPeer((int) leaves / k))) {
        long count = Partitioning.of(peers).size();
        long signals = requireNonNull(peers.engineCounts().get("exchange messages")) / CYCLES;
        System.out.printf(
            Locale.ROOT,
            "| %d, %d | %d | %d | %d | %d | %d | %d | %d | %d | %d | %d |%n",
            d,
            k,
            processors(tree.structure()),
            (leaves * k - 1) / (k - 1),
            requireNonNull(tree.engineCounts().get("control messages")) / CYCLES
                + requireNonNull(tree.engineCounts().get("content messages")) / CYCLES,
            (8 * leaves * k + leaves - 9) / (k - 1),
            count,
            leaves / k,
            requireNonNull(peers.engineCounts().get("local control messages")) / CYCLES,
            signals / (count - 1),
            7 * leaves / k,
            signals);
      }
    }
  }

  private static Simulation<Fork> run(int depth, int width, Engine engine) {
    Simulation<Fork> simulation =
        ProtocolCounts_ForkSimulator.of(
            Fork.of(depth, width), Settings.defaults().withEngine(engine));
    simulation.runUntil(CYCLES);
    return simulation;
  }

  private static long processors(ModelNode node) {
    return 1 + node.children().stream().mapToLong(ProtocolCounts::processors).sum();
  }
}
