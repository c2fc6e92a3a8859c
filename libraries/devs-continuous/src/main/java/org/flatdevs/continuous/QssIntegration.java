package org.flatdevs.continuous;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The quantised-state methods. A step replaces one state's q, and fits anew the derivatives that
 * read it.
 */
final class QssIntegration implements Integration {
  /** A jump can make a state take a few steps at once, while the terms of its curve settle. */
  private static final int MOST_STEPS_A_TICK = 8;

  private final Trajectories trajectories;
  private final TickClock clock;

  /** By the index of the variable. An input has null. */
  private final @Nullable QuantisedState[] states;

  private final Dependencies dependencies;
  private final DerivativeFit fit;
  private final Quantiser quantiser;
  private final Schedule schedule;

  /** The states whose derivatives are to be fitted anew. */
  private final IndexSet stale;

  private long steps;

  QssIntegration(Trajectories trajectories) {
    this.trajectories = trajectories;
    clock = trajectories.clock;
    int count = trajectories.variables.length;
    states = new QuantisedState[count];
    for (Definition.State state : trajectories.states) {
      if (state != null) {
        states[state.variable().index] = new QuantisedState(state, trajectories);
      }
    }
    dependencies = new Dependencies(count, count);
    Evaluator evaluator =
        new Evaluator(trajectories.variables, trajectories.seen, clock, dependencies);
    fit = new DerivativeFit(trajectories, evaluator, dependencies);
    quantiser = new Quantiser(trajectories, evaluator, fit);
    schedule = new Schedule(count);
    stale = new IndexSet(count);
  }

  QuantisedState stateAt(int variable) {
    return requireNonNull(states[variable]);
  }

  /** Each pass makes one more term of the curves right. */
  @Override
  public void start() {
    for (int pass = 0; pass < trajectories.solver.method.order; pass++) {
      for (QuantisedState state : states) {
        if (state != null) {
          quantiser.follow(state);
          stale.add(state.index);
        }
      }
      refitStale();
    }
  }

  @Override
  public long dueTick() {
    return schedule.firstTick();
  }

  @Override
  public void step() {
    while (schedule.firstTick() == clock.now) {
      QuantisedState state = stateAt(schedule.first());
      stale.add(state.index);
      if (state.stepsNext) {
        count(state);
        quantiser.step(state);
        dependencies.addReaders(state.index, stale);
      }
      refitStale();
    }
  }

  private void count(QuantisedState state) {
    steps++;
    state.stepsThisTick = state.steppedAt == clock.now ? state.stepsThisTick + 1 : 1;
    state.steppedAt = clock.now;
    if (state.stepsThisTick > MOST_STEPS_A_TICK) {
      throw Faults.stepUnderATick(state.definition.variable(), state.x.value(clock, 0), clock);
    }
  }

  /** As at the start, each pass makes one more term right for the states that jumped. */
  @Override
  public void restart(IndexSet jumped) {
    for (int pass = 0; pass < trajectories.solver.method.order; pass++) {
      for (int i = 0; i < jumped.size(); i++) {
        QuantisedState state = states[jumped.get(i)];
        if (state != null) {
          quantiser.follow(state);
          state.stepsThisTick = 0;
          stale.add(state.index);
        }
        if (state != null || pass == 0) {
          dependencies.addReaders(jumped.get(i), stale);
        }
      }
      refitStale();
    }
  }

  private void refitStale() {
    for (int i = 0; i < stale.size(); i++) {
      int index = stale.get(i);
      schedule.set(index, clock.tickWithin(fit.refit(stateAt(index))));
      trajectories.changed.add(index);
    }
    stale.clear();
  }

  @Override
  public long validUntil(int variable) {
    return schedule.tickOf(variable);
  }

  @Override
  public long steps() {
    return steps;
  }
}
