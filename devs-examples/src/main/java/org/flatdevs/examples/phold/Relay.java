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
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.examples.devstone.Work;
import org.jspecify.annotations.Nullable;

/** Holds each event for a random time, and then passes it to a random other node. */
@Atomic
public final class Relay implements SavesState<Relay.State> {

  /** An event that is held, with those that are due after it. */
  private record Held(double due, int target, @Nullable Held later) {
    static Held insert(@Nullable Held first, double due, int target) {
      return first == null || due < first.due
          ? new Held(due, target, first)
          : new Held(first.due, first.target, insert(first.later, due, target));
    }
  }

  /** All that changes. It is immutable, so saving it costs nothing. */
  public static final class State {
    private final @Nullable Held held;

    private final long hops;
    private final long digest;

    private State(@Nullable Held held, long hops, long digest) {
      this.held = held;
      this.hops = hops;
      this.digest = digest;
    }
  }

  @Lookahead final double lookahead;

  private final int index;
  private final int size;
  private final Work work;
  private State state = new State(null, 0, 1);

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

  @NextTime
  double due() {
    return state.held == null ? Double.POSITIVE_INFINITY : state.held.due;
  }

  @Output
  void pass(@OutPort IndexedOut<Integer> out) {
    out.send(requireNonNull(state.held).target, index);
  }

  @DeltaInt
  void release() {
    Held first = requireNonNull(state.held);
    state = new State(first.later, state.hops + 1, Work.burn(state.digest, work.internal()));
  }

  @DeltaExt
  void receive(@Now double now, RandomGenerator random, @InPort Bag<Integer> in) {
    for (int sender : in) {
      hold(now, random, Work.burn(31 * state.digest + sender + 1, work.external()));
    }
  }

  private void hold(double now, RandomGenerator random, long digest) {
    double due = now + lookahead + random.nextExponential();
    int target = (index + 1 + random.nextInt(size - 1)) % size;
    state = new State(Held.insert(state.held, due, target), state.hops, digest);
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
