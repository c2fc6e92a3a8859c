package org.flatdevs.verification.random;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/**
 * Like a {@link Node}, it acts on a hash of its history. It also hears and sends indices, and asks
 * for births and for its own retirement.
 */
@Atomic
public final class Agent implements Town.Resident {
  private static final double[] DELAYS = {0, 0.1, 0.2, 0.3, 0.3, 0.5, 1};

  /** How many receivers it can address, or 0 if it answers the last index that it heard. */
  private final int ways;

  private final int self;

  /** If this is above zero, input never changes what it sends. */
  @Lookahead final double lookahead;

  private long hash;
  private long heard;
  private int friend = -1;
  private double sigma = 1;

  Agent(long seed, int ways, int self, double lookahead) {
    this.ways = ways;
    this.self = self;
    this.lookahead = lookahead;
    hash = Node.mix(seed);
  }

  static Agent answering(long seed) {
    return new Agent(seed, 0, 0, 0);
  }

  @TimeAdvance
  double sigma() {
    return sigma;
  }

  @Output
  void emit(
      @OutPort Out<Long> x,
      @OutPort IndexedOut<Long> y,
      @OutPort Out<Long> child,
      @OutPort Out<Long> done) {
    int index = ways == 0 ? friend : (self + 1 + Math.floorMod(hash >> 12, ways - 1)) % ways;
    // An engine may store one object once, however often it is sent.
    boolean shared = (hash & 1 << 5) != 0;
    Long same = hash;
    for (int i = 0; index >= 0 && i < Math.floorMod(hash >> 20, 3); i++) {
      y.send(index, shared ? same : Long.valueOf(hash - i));
    }
    if ((hash & 1 << 9) != 0) {
      x.send(shared ? same : Long.valueOf(~hash));
    }
    if (Math.floorMod(hash >> 24, 5) == 0) {
      child.send(same);
    }
    if (Math.floorMod(hash >> 40, 4) == 0) {
      done.send(same);
    }
  }

  @OnStart
  @DeltaInt
  void fire(@Now double now, RandomGenerator random) {
    hash =
        Node.mix(
            hash + Double.doubleToLongBits(now) + random.nextLong() + (lookahead > 0 ? 0 : heard));
    double delay = DELAYS[Math.floorMod(hash >> 32, DELAYS.length)];
    sigma = delay == 0 && sigma == 0 ? 0.1 : delay;
  }

  @DeltaExt
  void receive(double elapsed, @InPort Bag<Long> a, @InPort IndexedBag<Long> b) {
    heard = Node.mix(heard + Double.doubleToLongBits(elapsed));
    a.forEach(message -> heard = Node.mix(heard + message));
    b.forEachIndexed((index, message) -> heard = Node.mix(heard + 31 * message + index));
    friend = b.isEmpty() ? friend : b.indexAt(b.size() - 1);
    sigma = Math.max(0, sigma - elapsed);
  }

  @Override
  public String toString() {
    return Long.toHexString(hash) + " " + Long.toHexString(heard);
  }
}
