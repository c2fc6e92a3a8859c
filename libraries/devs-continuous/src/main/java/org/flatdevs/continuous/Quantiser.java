package org.flatdevs.continuous;

/**
 * Chooses the curve q that the derivatives see of a state.
 *
 * <p>QSS takes the first terms of the exact curve. LIQSS, the linearly implicit form of Migoni and
 * Kofman, does so too unless the state damps itself within such a step. It then treats the
 * derivative as {@code a q + u(t)} with a negative a, and puts q where x will keep a steady
 * distance from it; or if that is too far, half a quantum ahead, where x will come to meet it. So x
 * and q are never more than a quantum apart, and the error bounds of QSS hold for all five methods.
 */
final class Quantiser {
  /**
   * A step of QSS is kept if it is under one part in this many of the time that the state takes to
   * damp itself.
   */
  private static final double MILD = 2;

  private final Trajectories trajectories;
  private final TickClock clock;
  private final Evaluator evaluator;
  private final DerivativeFit fit;
  private final Method method;

  Quantiser(Trajectories trajectories, Evaluator evaluator, DerivativeFit fit) {
    this.trajectories = trajectories;
    this.evaluator = evaluator;
    this.fit = fit;
    clock = trajectories.clock;
    method = trajectories.solver.method;
  }

  /** Takes the first terms of the exact curve. */
  void follow(QuantisedState state) {
    Curve x = state.x;
    x.moveOriginToNow(clock);
    state.quantum = state.definition.quantumAt(x.c0, trajectories.solver);
    state.q.set(clock.now, x.c0, method.order > 1 ? x.c1 : 0, method.order > 2 ? x.c2 : 0, 0, 0);
    state.replaceBy = TickClock.NEVER;
    state.endsOnMeeting = false;
  }

  void step(QuantisedState state) {
    double before = state.q.value(clock, 0);
    double slopeBefore = state.q.c1;
    double quantumBefore = state.quantum;
    follow(state);
    double moved = state.x.c0 - before;
    if (method.isImplicit) {
      settle(state, moved, slopeBefore);
    } else if (method.order == 1
        && Math.abs(Math.abs(moved) - quantumBefore)
            <= Math.min(quantumBefore, state.quantum) / 2) {
      // The step ended on the tick before x got to the next level. The levels do not drift for
      // that.
      state.q.setLine(clock.now, before + Math.copySign(quantumBefore, moved), 0);
    }
  }

  private void settle(QuantisedState state, double moved, double slopeBefore) {
    Expression derivative = state.definition.derivative();
    Curve q = state.q;
    double x = q.c0;
    q.setLine(clock.now, x, 0);
    evaluator.begin(state.index);
    double plain = evaluator.derivativeNow(state.definition);
    double drift = 0;
    if (method.order == 2 && evaluator.readMoving) {
      double spacing = fit.exactSpacing(fit.spacingFor(Math.max(1, state.span)));
      drift = (evaluator.ahead(derivative, spacing) - plain) / clock.toTime(spacing);
    }
    q.c0 = x + Math.max(state.quantum / 64, 1e-9 * Math.abs(x));
    double damping = (evaluator.ahead(derivative, 0) - plain) / (q.c0 - x) + state.feedback;
    double slope = plain + state.feedback * moved;
    if (method.order == 1) {
      settleConstant(state, x, slope, damping);
    } else {
      settleLine(state, x, slope, damping * slope + drift - state.feedback * slopeBefore, damping);
    }
  }

  private void settleConstant(QuantisedState state, double x, double slope, double a) {
    double lead = state.quantum / 2;
    boolean isStiff = a < 0 && Math.abs(slope) < MILD * -a * state.quantum;
    state.q.setLine(clock.now, isStiff ? x + Math.max(-lead, Math.min(lead, -slope / a)) : x, 0);
    state.endsOnMeeting = isStiff;
  }

  /** With x - q = p0 + p1 t + p2 t², the true curvature of x is a² p0 + a p1 + 2 p2. */
  private void settleLine(
      QuantisedState state, double x, double slope, double curvature, double a) {
    double lead = state.quantum / 2;
    double size = Math.abs(curvature);
    if (!(a < 0 && size < 2 * MILD * MILD * a * a * state.quantum)) {
      state.q.setLine(clock.now, x, slope);
    } else if (size <= a * a * lead) {
      double gap = curvature / (a * a);
      state.q.setLine(clock.now, x - gap, slope - a * gap);
    } else {
      // The gap shrinks as (1 - rate t)², so x touches q.
      double gap = Math.copySign(lead, curvature);
      double rate = (a + Math.sqrt(2 * size / lead - a * a)) / 2;
      state.q.setLine(clock.now, x - gap, slope - a * gap + 2 * gap * rate);
      state.replaceBy = clock.tickWithin(Math.max(1, clock.toTicks(1 / Math.max(0, rate))));
    }
  }
}
