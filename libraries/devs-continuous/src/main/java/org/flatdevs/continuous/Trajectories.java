package org.flatdevs.continuous;

import org.jspecify.annotations.Nullable;

/**
 * The present curve of each variable of some equations, which a solver and the conditions share.
 */
final class Trajectories {
  final TickClock clock;
  final Solver solver;
  final Variable[] variables;

  /** By the index of the variable. An input has null. */
  final Definition.@Nullable State[] states;

  /** The solution. */
  final Curve[] exact;

  /** What the derivatives see. For an input it is the exact curve itself. */
  final Curve[] seen;

  /** The variables whose exact curves have been replaced in this transition. */
  final IndexSet changed;

  Trajectories(Definition<?, ?> definition, TickClock clock) {
    this.clock = clock;
    solver = definition.solver();
    variables = definition.variables().toArray(new Variable[0]);
    states = new Definition.State[variables.length];
    definition.states().forEach(state -> states[state.variable().index] = state);
    exact = new Curve[variables.length];
    seen = new Curve[variables.length];
    for (Variable variable : variables) {
      exact[variable.index] = new Curve();
      exact[variable.index].setLine(0, variable.first, 0);
      seen[variable.index] = states[variable.index] == null ? exact[variable.index] : new Curve();
      seen[variable.index].set(exact[variable.index]);
    }
    changed = new IndexSet(variables.length);
  }

  /**
   * How often to look at a derivative within so many ticks. A function often lies flat before it
   * does something, and steps that had grown freely until then would pass over that.
   */
  int looksWithin(double ticks) {
    return (int) Math.ceil(ticks / Math.max(firstStride(), (double) clock.now / 64));
  }

  /** The ticks that may pass between two looks at a function while the run is still young. */
  double firstStride() {
    return Math.max(16, Math.min(0x1p20, clock.toTicks(1e-3)));
  }

  /** In ticks. */
  double longestStep() {
    return Math.max(1, clock.toTicks(solver.longestStep));
  }
}
