package org.flatdevs.benchmarks.continuous;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.Simulation;
import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.continuous.ContinuousSystemSimulator;
import org.flatdevs.continuous.Equations;
import org.flatdevs.continuous.Expression;
import org.flatdevs.continuous.Solver;
import org.flatdevs.continuous.Variable;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/**
 * Differential equations in two forms. A solution is one of their states, sampled at even times.
 */
public abstract class Problem implements OrdinaryDifferentialEquation {
  private static final int SAMPLES = 1000;

  private final double[] first;
  private final int sampled;
  private final double end;

  Problem(double[] first, int sampled, double end) {
    this.first = first;
    this.sampled = sampled;
    this.end = end;
  }

  /** The derivative of one state, as our solvers take it. */
  abstract Expression derivativeOf(int state, List<Variable> x);

  @Override
  public final int getDimension() {
    return first.length;
  }

  /** The steps that a run took, and its samples. */
  public record Solution(long steps, List<Double> samples) {
    /** The distances between two solutions. */
    public DoubleSummaryStatistics errorsFrom(Solution exact) {
      return IntStream.range(0, SAMPLES)
          .mapToDouble(i -> Math.abs(samples.get(i) - exact.samples.get(i)))
          .summaryStatistics();
    }
  }

  /** Solves it in a simulation. */
  public final Solution solve(Solver solver) {
    Equations<Void, Void> equations = new Equations<>();
    List<Variable> x = new ArrayList<>();
    for (double value : first) {
      x.add(equations.state("x" + x.size(), value));
    }
    for (int state = 0; state < first.length; state++) {
      equations.derivative(x.get(state), derivativeOf(state, x));
    }
    ContinuousSystem<Void, Void> system = equations.build(solver);
    List<Double> samples = new ArrayList<>();
    try (Simulation<?> simulation = ContinuousSystemSimulator.of(system)) {
      while (samples.size() < SAMPLES) {
        simulation.runUntil(timeOf(samples.size()));
        samples.add(system.valueAt(x.get(sampled).name(), simulation.time()));
      }
    }
    return new Solution(system.steps(), samples);
  }

  /** Solves it with Hipparchus alone. */
  public final Solution solveDirectly(double absolute, double relative) {
    DormandPrince54Integrator integrator =
        new DormandPrince54Integrator(1e-12, end, absolute, relative);
    List<Double> samples = new ArrayList<>();
    long[] steps = {0};
    integrator.addStepHandler(
        step -> {
          steps[0]++;
          while (samples.size() < SAMPLES
              && timeOf(samples.size()) <= step.getCurrentState().getTime()) {
            samples.add(
                step.getInterpolatedState(timeOf(samples.size())).getPrimaryState()[sampled]);
          }
        });
    integrator.integrate(this, new ODEState(0, first), end);
    return new Solution(steps[0], samples);
  }

  private double timeOf(int sample) {
    return end * (sample + 0.5) / SAMPLES;
  }
}
