package org.flatdevs.benchmarks.models;

import java.util.random.RandomGenerator;
import org.flatdevs.Out;
import org.flatdevs.Population;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.Retire;
import org.flatdevs.annotation.Spawn;
import org.flatdevs.annotation.TimeAdvance;

/** A population in which each member is born, waits for a random time and retires. */
@Coupled
@Spawn(from = "door.lifetimes", into = "members", by = "memberOf")
@Retire(from = "members[k].left", member = "members[k]")
public record Crowd(Door door, Population<Member> members) {
  public static final int BIRTHS = 4_000_000;

  /** Births are a unit of time apart on average, so the mean lifetime is the number alive. */
  public static Crowd of(int births, int alive) {
    return new Crowd(new Door(births, alive), Population.empty());
  }

  Member memberOf(Double lifetime) {
    return new Member(lifetime);
  }

  @Atomic
  public static final class Door {
    private final int alive;
    private int left;
    private double lifetime;

    @TimeAdvance double sigma;

    Door(int births, int alive) {
      this.alive = alive;
      left = births;
    }

    @Output
    void admit(@OutPort Out<Double> lifetimes) {
      lifetimes.send(lifetime);
    }

    @OnStart
    @DeltaInt
    void next(RandomGenerator random) {
      sigma = left-- > 0 ? 2 * random.nextDouble() : Double.POSITIVE_INFINITY;
      lifetime = 2 * alive * random.nextDouble();
    }
  }

  @Atomic
  public static final class Member {
    @TimeAdvance final double lifetime;

    Member(double lifetime) {
      this.lifetime = lifetime;
    }

    @Output
    void leave(@OutPort Out<Boolean> left) {
      left.send(true);
    }
  }
}
