package org.flatdevs.continuous;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some finished {@link Equations}, with their solver. */
record Definition<I, O>(
    Solver solver,
    List<Variable> variables,
    List<Definition.State> states,
    List<Variable> inputs,
    List<Variable> outputs,
    List<Definition.Condition<O>> conditions,
    @Nullable MessageRule<I, O> messageRule) {
  /** Its quantum is the absolute one. */
  record State(Variable variable, Expression derivative, double quantum) {
    /** A quantum under this share of a value would be lost in the rounding of a double. */
    private static final double FINEST = 1e-14;

    double quantumAt(double value, Solver solver) {
      double size = Math.abs(value);
      double chosen = Math.max(quantum, solver.relativeQuantum * size);
      if (!(chosen >= FINEST * size && size < Double.POSITIVE_INFINITY)) {
        throw Faults.tooLarge(variable, value, chosen);
      }
      return chosen;
    }
  }

  /** Its direction is 1 if it reacts to a rise, and -1 if to a fall. */
  record Condition<O>(String name, int direction, Expression expression, Reaction<O> reaction) {}
}
