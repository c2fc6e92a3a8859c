package org.flatdevs.benchmarks.models;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Links;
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
 * Passive timers that one input wakes, and that then run as in {@link Sparse}. One more may be due
 * in the far future.
 */
@Coupled
@InPort("wake")
@Couple(from = "wake", to = "timers[*].wake")
@Couple(from = "timers[i].out", to = "timers[j].in", links = "scatter")
public record Alarm(List<Sleeper> timers, Optional<Distant> distant) {
  public static Alarm of(int size, boolean hasDistant) {
    return new Alarm(
        Stream.generate(Sleeper::new).limit(size).toList(),
        hasDistant ? Optional.of(new Distant()) : Optional.empty());
  }

  void scatter(Links links) {
    Sparse.scatter(timers.size(), links);
  }

  public long fired() {
    return timers.stream().mapToLong(timer -> timer.fired).sum();
  }

  @Atomic
  public static final class Sleeper {
    private int fired;
    @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

    @Output
    void ring(@OutPort Out<Integer> out) {
      out.send(fired);
    }

    @DeltaInt
    void rewind(RandomGenerator random) {
      fired++;
      sigma = 2 * random.nextDouble();
    }

    @DeltaExt
    void hear(
        double elapsed,
        RandomGenerator random,
        @InPort Bag<Integer> wake,
        @InPort Bag<Integer> in) {
      sigma = wake.isEmpty() ? sigma - elapsed : random.nextDouble();
    }
  }

  @Atomic
  public static final class Distant {
    @TimeAdvance final double period = 1e6;
  }
}
