package org.flatdevs.benchmarks.models;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/** Coupled nodes, each of which can send to any other and knows who sent to it. */
@Coupled
@Couple(from = "nodes[i].links[j]", to = "nodes[j].in[i]")
public record Mesh(List<Node> nodes) {
  public static Mesh of(int size) {
    return new Mesh(
        IntStream.range(0, size).mapToObj(self -> new Node(new Caller(self, size))).toList());
  }

  /** How many messages have come with their sender's number as their index. */
  public long recognised() {
    return nodes.stream().mapToLong(node -> node.caller.recognised).sum();
  }

  @Coupled
  @InPort(value = "in", indexed = true)
  @OutPort(value = "links", indexed = true)
  @Couple(from = "in[k]", to = "caller.in[k]")
  @Couple(from = "caller.out[k]", to = "links[k]")
  public record Node(Caller caller) {}

  /** Sends its own number to a random other once in each unit of time. */
  @Atomic
  public static final class Caller {
    private final Integer self;
    private final int size;
    private int other;
    private long recognised;

    @NextTime double due;

    Caller(int self, int size) {
      this.self = self;
      this.size = size;
    }

    @Output
    void call(@OutPort IndexedOut<Integer> out) {
      out.send(other, self);
    }

    @OnStart
    @DeltaInt
    void plan(RandomGenerator random) {
      due = due == 0 ? random.nextDouble(0.001, 1) : due + 1;
      other = (self + 1 + random.nextInt(size - 1)) % size;
    }

    @DeltaExt
    void hear(@InPort IndexedBag<Integer> in) {
      in.forEachIndexed((sender, number) -> recognised += sender == number ? 1 : 0);
    }
  }
}
