package org.flatdevs.examples.phold;

import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.examples.devstone.Work;

/** Nodes, each of which can send to any other. */
@Coupled
@Couple(from = "nodes[*].out[j]", to = "nodes[j].in")
public record Phold(List<Relay> nodes) {
  /**
   * Each node starts with one event, and holds each for the lookahead plus one unit of time on
   * average.
   */
  public static Phold of(int size, double lookahead, Work work) {
    return new Phold(
        IntStream.range(0, size)
            .mapToObj(index -> new Relay(index, size, lookahead, work))
            .toList());
  }

  /** How many events have been passed on. */
  public long hops() {
    return nodes.stream().mapToLong(Relay::hops).sum();
  }

  /** A hash of all that the nodes have done. */
  public long digest() {
    return nodes.stream().mapToLong(Relay::digest).reduce(0, (hash, node) -> 31 * hash + node);
  }
}
