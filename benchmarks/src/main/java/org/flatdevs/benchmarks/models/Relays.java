package org.flatdevs.benchmarks.models;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/**
 * The wiring of DEVStone HI, but every message is read, and the input comes from a model. One
 * coupling has a Z function.
 */
@Coupled
@Couple(from = "starter.out", to = "rows[*][*].in")
@Couple(from = "rows[r][i].out", to = "rows[r][i+1].in")
@Couple(from = "rows[0][0].out", to = "rows[1][0].in", via = "negate")
public record Relays(Starter starter, List<List<Relay>> rows) {
  /** With {@code mixed} types, every eighth model is of another. */
  public static Relays of(int size, boolean mixed) {
    return new Relays(
        new Starter(),
        Stream.generate(
                () ->
                    IntStream.range(0, size)
                        .<Relay>mapToObj(i -> mixed && i % 8 == 7 ? new Counter() : new Adder())
                        .toList())
            .limit(size)
            .toList());
  }

  Integer negate(Integer message) {
    return -message;
  }

  /** How many messages have been read. */
  public long read() {
    return rows.stream().flatMap(List::stream).mapToLong(relay -> ((Reader) relay).read).sum();
  }

  /** Model i of a row hears i + 1 messages, and each of the second row one more. */
  public long expectedRead() {
    long size = rows.size();
    return size * size * (size + 1) / 2 + size;
  }

  public sealed interface Relay permits Adder, Counter {}

  @Atomic
  public static final class Starter {
    @TimeAdvance double sigma;

    @Output
    void start(@OutPort Out<Integer> out) {
      out.send(1);
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  /** What both kinds of relay do. */
  public abstract static class Reader {
    int sum;
    int read;
    @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

    @DeltaExt
    void take(@InPort Bag<Integer> in) {
      for (int message : in) {
        sum += message;
        read++;
      }
      sigma = 0;
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  @Atomic
  public static final class Adder extends Reader implements Relay {
    @Output
    void pass(@OutPort Out<Integer> out) {
      out.send(sum & 63);
    }
  }

  @Atomic
  public static final class Counter extends Reader implements Relay {
    @Output
    void pass(@OutPort Out<Integer> out) {
      out.send(read & 63);
    }
  }
}
