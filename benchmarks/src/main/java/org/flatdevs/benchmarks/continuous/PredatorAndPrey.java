package org.flatdevs.benchmarks.continuous;

import java.util.List;
import org.flatdevs.continuous.Expression;
import org.flatdevs.continuous.Variable;

/** The equations of Lotka and Volterra, which are small and smooth, for about thirty cycles. */
public final class PredatorAndPrey extends Problem {
  public PredatorAndPrey() {
    super(new double[] {1, 1}, 0, 100);
  }

  @Override
  Expression derivativeOf(int state, List<Variable> x) {
    Variable prey = x.get(0);
    Variable predators = x.get(1);
    return state == 0
        ? at -> at.get(prey) * (1.5 - at.get(predators))
        : at -> at.get(predators) * (at.get(prey) - 3);
  }

  @Override
  public double[] computeDerivatives(double time, double[] x) {
    return new double[] {x[0] * (1.5 - x[1]), x[1] * (x[0] - 3)};
  }
}
