package org.flatdevs.continuous;

/**
 * Makes a state's exact curve from its derivative, which is plain Java and so can only be sampled.
 *
 * <ol>
 *   <li>Differences over a small part of the expected step give the derivative's slope and
 *       curvature.
 *   <li>One more sample, at the end of the step, checks that polynomial. It passes if its error,
 *       kept up for the whole step, would move the state by at most a quantum.
 *   <li>If it fails, the step is halved. No step is over four times as long as the last ones, and
 *       one that has grown because nothing happened is checked at many places on its way.
 * </ol>
 *
 * <p>Linear equations always pass, so they take just the steps of the textbook's method. Without
 * the check, a state whose curvature happened to be zero would never be looked at again.
 */
final class DerivativeFit {
  private static final double GROWTH = 4;

  /** The samples that check a step which has grown in a quiet stretch. It only doubles then. */
  private static final int CLOSE_CHECKS = 64;

  private final Trajectories trajectories;
  private final TickClock clock;
  private final Evaluator evaluator;
  private final Dependencies dependencies;
  private final int order;

  DerivativeFit(Trajectories trajectories, Evaluator evaluator, Dependencies dependencies) {
    this.dependencies = dependencies;
    this.trajectories = trajectories;
    this.evaluator = evaluator;
    clock = trajectories.clock;
    order = trajectories.solver.method.order;
  }

  /** Replaces the exact curve from now on, and gives the ticks until the state's next event. */
  double refit(QuantisedState state) {
    double value = state.x.value(clock, 0);
    evaluator.begin(state.index);
    double slope = evaluator.derivativeNow(state.definition);
    state.x.setLine(clock.now, value, slope);
    if (!evaluator.readMoving) {
      state.stepsNext = true;
      return state.ticksToStep(clock);
    }
    double ticks = fitAndCheck(state, value, slope);
    if (state.fitsOfOneTick.isTooLongAfter(
        !state.stepsNext && ticks <= 1 && trajectories.longestStep() > 1)) {
      throw Faults.stepUnderATick(state.definition.variable(), value, clock);
    }
    return ticks;
  }

  private double fitAndCheck(QuantisedState state, double value, double slope) {
    boolean isQuiet = state.quietUntil == clock.now;
    state.quietUntil = TickClock.NEVER;
    state.span = state.span == 0 ? trajectories.firstStride() : state.span;
    if (clock.now > state.fittedAt) {
      state.span = Math.max((double) (clock.now - state.fittedAt), state.span / 2);
      state.fittedAt = clock.now;
    }
    double longest = Math.min((isQuiet ? 2 : GROWTH) * state.span, trajectories.longestStep());
    for (double span = state.span; span >= 1 / GROWTH; ) {
      double spacing = spacingFor(span);
      fit(state, value, slope, spacing);
      double toStep =
          Double.isFinite(state.x.c2 + state.x.c3)
              ? state.ticksToStep(clock)
              : Double.POSITIVE_INFINITY;
      double reach = Math.max(1, Math.min(toStep, Math.min(GROWTH * span, longest)));
      if (order > 1 && reach < 4 * spacing) {
        // A check among the samples would prove nothing.
        span = reach;
      } else if (!holdsFor(state, reach, checksOver(state, reach, isQuiet))) {
        span = reach / (2 * GROWTH);
        isQuiet = false;
      } else {
        state.span = span;
        state.stepsNext = reach >= toStep;
        state.quietUntil =
            reach == longest && !state.stepsNext ? clock.tickWithin(reach) : TickClock.NEVER;
        return Math.min(reach, toStep);
      }
    }
    // The derivative jumps within the next tick.
    state.x.setLine(clock.now, value, slope);
    double toStep = state.ticksToStep(clock);
    state.span = 1;
    state.stepsNext = toStep < 1;
    return Math.min(1, toStep);
  }

  /**
   * The ticks between samples. A second difference needs them further apart, or it is all rounding.
   */
  double spacingFor(double span) {
    return span / (order == 3 ? 128 : 1024);
  }

  /**
   * Late in a run, a double has only some of the times, and a difference must use two that it has.
   */
  double exactSpacing(double spacing) {
    if (!evaluator.readTime) {
      return spacing;
    }
    double now = clock.timeAhead(0);
    return clock.toTicks(Math.max(clock.timeAhead(spacing) - now, 2 * Math.ulp(now)));
  }

  private void fit(QuantisedState state, double value, double slope, double wantedSpacing) {
    if (order == 1) {
      return;
    }
    double spacing = exactSpacing(wantedSpacing);
    double time = clock.toTime(spacing);
    double first = evaluator.ahead(state.definition.derivative(), spacing) - slope;
    if (order == 2) {
      state.x.set(clock.now, value, slope, first / (2 * time), 0, 0);
    } else {
      double second =
          evaluator.ahead(state.definition.derivative(), 2 * spacing) - slope - 2 * first;
      state.x.set(
          clock.now,
          value,
          slope,
          (first - second / 2) / (2 * time),
          second / (6 * time * time),
          0);
    }
  }

  /** There is no need to look more often than what the derivative reads moves by a quantum. */
  private int checksOver(QuantisedState state, double ticks, boolean isQuiet) {
    int checks = Math.max(isQuiet ? CLOSE_CHECKS : 1, trajectories.looksWithin(ticks));
    if (checks == 1 || evaluator.readTime) {
      return checks;
    }
    double quanta = 1;
    for (int variable : dependencies.readBy(state.index)) {
      Segment seen = trajectories.seen[variable].segment(clock, 0);
      double travel =
          new Segment(
                  0,
                  Math.abs(seen.c1()),
                  Math.abs(seen.c2()),
                  Math.abs(seen.c3()),
                  Math.abs(seen.c4()))
              .valueAfter(clock.toTime(ticks));
      Definition.State read = trajectories.states[variable];
      if (travel > 0) {
        quanta = Math.max(quanta, read == null ? checks : travel / read.quantum());
      }
    }
    return (int) Math.ceil(Math.min(checks, quanta));
  }

  private boolean holdsFor(QuantisedState state, double ticks, int checks) {
    double time = clock.toTime(ticks);
    for (int check = checks; check > 0; check--) {
      double share = (double) check / checks;
      double error =
          evaluator.ahead(state.definition.derivative(), share * ticks)
              - state.x.slopeAfter(share * time);
      if (!(Math.abs(error) * time <= state.quantum)) {
        return false;
      }
    }
    return true;
  }
}
