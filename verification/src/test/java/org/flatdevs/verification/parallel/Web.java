package org.flatdevs.verification.parallel;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.flatdevs.Bag;
import org.flatdevs.Links;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.random.Net;
import org.flatdevs.verification.random.Node;

/** Random nets that talk only through delay lines, so that each has a lookahead. */
@Coupled
@InPort(value = "a", type = Long.class)
@InPort(value = "b", type = Long.class)
@OutPort(value = "x", type = Long.class)
@Couple(from = "a", to = "sites[*].in")
@Couple(from = "b", to = "sites[0].in")
@Couple(from = "sites[i].out", to = "sites[j].in", links = "pairs")
@Couple(from = "sites[i].out", to = "sites[i+1].in", via = "shift")
@Couple(from = "sites[*].out", to = "x")
public record Web(long seed, List<Site> sites) {
  /** Passes on some of its messages after a delay. When and what depends on its whole history. */
  @Atomic
  public static final class Line {
    private record Due(long tenth, long order, long message) {}

    @Lookahead final double lookahead;

    private final PriorityQueue<Due> held =
        new PriorityQueue<>(Comparator.comparingLong(Due::tenth).thenComparingLong(Due::order));
    private long tenth;
    private long count;
    private long hash;

    Line(int tenths) {
      lookahead = tenths / 10.0;
    }

    @TimeAdvance
    double timeAdvance() {
      return held.isEmpty() ? Double.POSITIVE_INFINITY : (held.peek().tenth - tenth) / 10.0;
    }

    @DeltaExt
    void take(@Now double now, RandomGenerator random, @InPort Bag<Long> in) {
      tenth = Math.round(now * 10);
      for (long message : in) {
        hash = Node.mix(hash + message);
        if (held.size() < 6) {
          held.add(new Due(tenth + Math.round(lookahead * 10) + random.nextInt(3), count++, hash));
        }
      }
    }

    @Output
    void pass(@OutPort Out<Long> out) {
      if (held.peek().message % 5 != 0) {
        out.send(held.peek().message);
      }
    }

    @DeltaInt
    void drop(RandomGenerator random) {
      tenth = held.remove().tenth;
      hash += random.nextLong();
    }

    @Override
    public String toString() {
      return hash + " " + held;
    }
  }

  public sealed interface Site permits DelaysOutput, DelaysInput {}

  @Coupled
  @InPort("in")
  @OutPort("out")
  @Couple(from = "in", to = "net.a")
  @Couple(from = "net.x", to = "line.in")
  @Couple(
      from = "line.out",
      to = {"out", "net.b"})
  public record DelaysOutput(Net net, Line line) implements Site {}

  @Coupled
  @InPort("in")
  @OutPort("out")
  @Couple(from = "in", to = "line.in")
  @Couple(
      from = "line.out",
      to = {"net.a", "net.b"})
  @Couple(from = "net.x", to = "out")
  public record DelaysInput(Net net, Line line) implements Site {}

  public static final int SITES = 8;

  public static Web of(long seed) {
    Random random = new Random(seed);
    int delayedOutputs = random.nextInt(3);
    return new Web(
        seed,
        IntStream.range(0, SITES)
            .<Site>mapToObj(
                site -> {
                  Net net = Net.of(random.nextLong());
                  Line line = new Line(1 + random.nextInt(5));
                  return random.nextInt(2) < delayedOutputs
                      ? new DelaysOutput(net, line)
                      : new DelaysInput(net, line);
                })
            .toList());
  }

  void pairs(Links links) {
    Random random = new Random(seed);
    for (int count = 0; count < 10; count++) {
      links.add(random.nextInt(SITES), random.nextInt(SITES));
    }
  }

  Long shift(Long message) {
    return message ^ seed;
  }
}
