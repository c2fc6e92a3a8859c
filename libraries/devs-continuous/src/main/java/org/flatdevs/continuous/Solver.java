package org.flatdevs.continuous;

import static java.util.Objects.requireNonNull;

/** A method with its accuracy. It is immutable: each {@code with} method gives a changed copy. */
public final class Solver {
  final Method method;
  final double quantum;
  final double relativeQuantum;
  final double longestStep;

  private Solver(Method method, double quantum, double relativeQuantum, double longestStep) {
    this.method = requireNonNull(method, "method");
    this.quantum = Parameters.positive("quantum", quantum);
    this.relativeQuantum = relativeQuantum;
    this.longestStep = longestStep;
  }

  /**
   * Makes a solver.
   *
   * @param method how it steps
   * @param quantum how far a state may stray in one step, in its own units. For {@link
   *     Method#DORMAND_PRINCE} it is the absolute tolerance
   * @return the solver
   */
  public static Solver of(Method method, double quantum) {
    return new Solver(method, quantum, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * Lets a large state take large steps. Its quantum is then this share of its size, where that is
   * more than the absolute quantum.
   *
   * @param share from 0 to under 1
   * @return the changed solver
   */
  public Solver withRelativeQuantum(double share) {
    Parameters.require(
        share >= 0 && share < 1,
        "The relative quantum must be from 0 to under 1, but is " + share + ".");
    return new Solver(method, quantum, share, longestStep);
  }

  /**
   * Makes the solver look at each derivative and condition that may be changing at least this
   * often. Only a function with a narrow spike needs it, since a long step could pass over that.
   *
   * @param time less than the width of the spike
   * @return the changed solver
   */
  public Solver withLongestStep(double time) {
    return new Solver(method, quantum, relativeQuantum, Parameters.positive("longest step", time));
  }

  @Override
  public String toString() {
    return method + " with the quantum " + quantum;
  }
}
