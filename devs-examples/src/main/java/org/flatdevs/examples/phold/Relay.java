package org.flatdevs.examples.phold;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.SavesState;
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
import org.flatdevs.examples.devstone.Work;
import org.jspecify.annotations.Nullable;

/** Holds each event for a random time, and then passes it to a random other node. */
@Atomic
public final class Relay implements SavesState<Relay.State> {
  /**
   * Times are kept in whole millionths, so that input cannot shift an event by a rounding error.
   */
  private static final double MILLION = 1e6;

  /** An event that is held, with those that are due after it. */
  private record Held(long due, int target, @Nullable Held later) {
    static Held insert(@Nullable Held first, long due, int target) {
      return first == null || due < first.due
          ? new Held(due, target, first)
          : new Held(first.due, first.target, insert(first.later, due, target));
    }
  }

  /** All that changes. It is immutable, so saving it costs nothing. */
  public static final class State {
    private final @Nullable Held held;
    private final long clock;
    private final long hops;
    private final long digest;

    private State(@Nullable Held held, long clock, long hops, long digest) {
      this.held = held;
      this.clock = clock;
      this.hops = hops;
      this.digest = digest;
    }
  }

  @Lookahead final double lookahead;

  private final int index;
  private final int size;
  private final Work work;
  private State state = new State(null, 0, 0, 1);

  public Relay(int index, int size, double lookahead, Work work) {
    this.index = index;
    this.size = size;
    this.lookahead = lookahead;
    this.work = work;
  }

  @OnStart
  void start(@Now double now, RandomGenerator random) {
    hold(now, random, state.digest);
  }

  @TimeAdvance
  double timeAdvance() {
    return state.held == null ? Double.POSITIVE_INFINITY : (state.held.due - state.clock) / MILLION;
  }

  @Output
  void pass(@OutPort IndexedOut<Integer> out) {
    out.send(requireNonNull(state.held).target, index);
  }

  @DeltaInt
  void release() {
    Held first = requireNonNull(state.held);
    state =
        new State(first.later, first.due, state.hops + 1, Work.burn(state.digest, work.internal()));
  }

  @DeltaExt
  void receive(@Now double now, RandomGenerator random, @InPort Bag<Integer> in) {
    for (int sender : in) {
      hold(now, random, Work.burn(31 * state.digest + sender + 1, work.external()));
    }
  }

  private void hold(double now, RandomGenerator random, long digest) {
    long clock = Math.round(now * MILLION);
    long due = clock + (long) Math.ceil((lookahead + random.nextExponential()) * MILLION);
    int target = (index + 1 + random.nextInt(size - 1)) % size;
    state = new State(Held.insert(state.held, due, target), clock, state.hops, digest);
  }

  @Override
  public State saveState() {
    return state;
  }

  @Override
  public void restoreState(State saved) {
    state = saved;
  }

  long hops() {
    return state.hops;
  }

  long digest() {
    return state.digest;
  }
}
