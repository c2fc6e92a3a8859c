package org.flatdevs.benchmarks.models;

import java.util.List;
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
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** A large asynchronous model: timers, each of which sends to one far-off other. */
@Coupled
@Couple(from = "timers[i].out", to = "timers[j].in", links = "scatter")
public record Sparse(List<Timer> timers) {
  public static Sparse of(int size) {
    return new Sparse(Stream.generate(Timer::new).limit(size).toList());
  }

  void scatter(Links links) {
    scatter(timers.size(), links);
  }

  static void scatter(int size, Links links) {
    for (int i = 0; i < size; i++) {
      links.add(i, (int) ((7919L * i + 13) % size));
    }
  }

  public long fired() {
    return timers.stream().mapToLong(timer -> timer.fired).sum();
  }

  public long received() {
    return timers.stream().mapToLong(timer -> timer.received).sum();
  }

  @Atomic
  public static final class Timer {
    private int fired;
    private int received;
    @TimeAdvance double sigma;

    @OnStart
    void start(RandomGenerator random) {
      sigma = random.nextDouble();
    }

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
    void count(double elapsed, @InPort Bag<Integer> in) {
      received += in.size();
      sigma -= elapsed;
    }
  }
}
