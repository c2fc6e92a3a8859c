package org.flatdevs.continuous;

import static java.util.Objects.requireNonNull;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.sampling.AbstractODEStateInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * One trial step of Hipparchus's integrator, with its error and its dense output. The caller
 * chooses the length, since that must be whole ticks. No model keeps one, so no checkpoint holds
 * Hipparchus's objects.
 */
final class DormandPrinceStep extends DormandPrince54Integrator {
  /** As a share of the tolerance. It is NaN if a derivative was not finite. */
  double error = Double.NaN;

  private final double length;
  private @Nullable AbstractODEStateInterpolator output;

  DormandPrinceStep(double length, double[] tolerances) {
    super(0, length, tolerances, new double[tolerances.length]);
    this.length = length;
  }

  void take(OrdinaryDifferentialEquation equations, double[] from) {
    setInitialStepSize(length);
    integrate(equations, new ODEState(0, from), length);
  }

  /** Reports no error to the integrator, which would otherwise try again at a length of its own. */
  @Override
  protected double estimateError(double[][] slopes, double[] from, double[] to, double step) {
    error = super.estimateError(slopes, from, to, step);
    return 0;
  }

  @Override
  protected ODEStateAndDerivative acceptStep(
      AbstractODEStateInterpolator interpolator, double end) {
    output = interpolator;
    setIsLastStep(true);
    return interpolator.getGlobalCurrentState();
  }

  /**
   * The dense output is of the fourth degree, so its ends, their slopes and its middle give all of
   * it.
   */
  Segment[] segments() {
    AbstractODEStateInterpolator dense = requireNonNull(output);
    double[] first = dense.getGlobalPreviousState().getPrimaryState();
    double[] firstSlope = dense.getGlobalPreviousState().getPrimaryDerivative();
    double[] last = dense.getGlobalCurrentState().getPrimaryState();
    double[] lastSlope = dense.getGlobalCurrentState().getPrimaryDerivative();
    double[] middle = dense.getInterpolatedState(length / 2).getPrimaryState();
    Segment[] segments = new Segment[first.length];
    double square = length * length;
    for (int i = 0; i < segments.length; i++) {
      double end = last[i] - first[i] - length * firstSlope[i];
      double turn = length * (lastSlope[i] - firstSlope[i]);
      double half = 16 * (middle[i] - first[i]) - 8 * length * firstSlope[i];
      segments[i] =
          new Segment(
              first[i],
              firstSlope[i],
              (half + turn - 5 * end) / square,
              (14 * end - 3 * turn - 2 * half) / (square * length),
              (half + 2 * turn - 8 * end) / (square * square));
    }
    return segments;
  }
}
