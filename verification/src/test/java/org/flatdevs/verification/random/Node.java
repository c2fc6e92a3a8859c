package org.flatdevs.verification.random;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Collision;
import org.flatdevs.annotation.Confluent;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.InitialElapsed;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/**
 * An atomic model that hashes its whole history, and acts on the hash. One wrong elapsed time or
 * one lost message changes all that it does from then on. Its delays are few and short, so that
 * collisions are common.
 */
public abstract class Node {
  private static final double[] DELAYS = {
    0, 0, 0.1, 0.2, 0.3, 0.3, 0.5, 1, Double.POSITIVE_INFINITY
  };
  private static final int ZERO_DELAYS_AN_INSTANT = 2;

  /** A blind node ignores the order within a bag, and draws no random numbers. */
  private final boolean blind;

  private long hash;
  private double instant;
  private int zeroDelays;

  double sigma;

  /** The same deadline as a time. Sums such as 0.1 + 0.2 put it just past its tick. */
  double due;

  @InitialElapsed final double elapsedAtStart;

  Node(long seed, boolean blind) {
    this.blind = blind;
    hash = mix(seed);
    plan(0);
    elapsedAtStart = sigma >= 0.3 && hash % 2 == 0 ? 0.1 : 0;
  }

  /** Says when it is due by a time advance. */
  public abstract static class Relative extends Node {
    Relative(long seed, boolean blind) {
      super(seed, blind);
    }

    @TimeAdvance
    double sigma() {
      return sigma;
    }
  }

  /** Says when it is due by a time. */
  public abstract static class Absolute extends Node {
    Absolute(long seed, boolean blind) {
      super(seed, blind);
    }

    @NextTime
    double due() {
      return due;
    }
  }

  @Atomic
  public static final class InternalFirst extends Relative implements Part {
    public InternalFirst(long seed, boolean blind) {
      super(seed, blind);
    }
  }

  @Atomic(collision = Collision.EXTERNAL_FIRST)
  public static final class ExternalFirst extends Relative implements Part {
    public ExternalFirst(long seed, boolean blind) {
      super(seed, blind);
    }
  }

  @Atomic
  public static final class OwnRule extends Relative implements Part {
    public OwnRule(long seed, boolean blind) {
      super(seed, blind);
    }

    @Confluent
    void collide(double elapsed, @Now double now, @InPort Bag<Long> a, @InPort Bag<Long> b) {
      receive(-elapsed, now, b, a);
    }
  }

  @Atomic
  public static final class AbsoluteInternalFirst extends Absolute implements Part {
    public AbsoluteInternalFirst(long seed, boolean blind) {
      super(seed, blind);
    }
  }

  @Atomic(collision = Collision.EXTERNAL_FIRST)
  public static final class AbsoluteExternalFirst extends Absolute implements Part {
    public AbsoluteExternalFirst(long seed, boolean blind) {
      super(seed, blind);
    }
  }

  @Output
  void emit(@Now double now, @OutPort Out<Long> x, @OutPort Out<Long> y) {
    for (int i = 0; i < Math.floorMod(hash >> 8, 3); i++) {
      x.send(hash + i);
    }
    if ((hash & 1 << 20) != 0) {
      y.send(~hash + Double.doubleToLongBits(now));
    }
  }

  @DeltaInt
  void fire(@Now double now, RandomGenerator random) {
    hash = mix(hash + Double.doubleToLongBits(now) + (blind ? 1 : random.nextLong()));
    plan(now);
  }

  @DeltaExt
  void receive(double elapsed, @Now double now, @InPort Bag<Long> a, @InPort Bag<Long> b) {
    hash = mix(mix(hash + Double.doubleToLongBits(elapsed + now)) + digest(a) - 3 * digest(b));
    if (elapsed <= 0 || sigma - elapsed < 0.05 || hash % 3 == 0) {
      plan(now);
    } else {
      sigma -= elapsed;
    }
  }

  private long digest(Bag<Long> bag) {
    long digest = 0;
    for (long message : bag) {
      digest = blind ? digest + mix(message) : mix(digest + message);
    }
    return digest;
  }

  private void plan(double now) {
    zeroDelays = now == instant ? zeroDelays : 0;
    instant = now;
    sigma = DELAYS[Math.floorMod(hash >> 32, DELAYS.length)];
    if (sigma == 0 && ++zeroDelays > ZERO_DELAYS_AN_INSTANT) {
      sigma = 0.1;
    }
    due = now + sigma;
  }

  public static long mix(long value) {
    long bits = (value + 0x632be59bd9b4e019L) * 0x9e3779b97f4a7c15L;
    return bits ^ bits >>> 29;
  }

  @Override
  public final String toString() {
    return Long.toHexString(hash) + " for " + sigma;
  }
}
