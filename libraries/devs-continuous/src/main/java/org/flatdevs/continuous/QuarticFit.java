package org.flatdevs.continuous;

import java.util.function.DoubleUnaryOperator;

/**
 * The polynomial of the fourth degree through five points of a function on the range from 0 to 1,
 * and its error at two more.
 */
final class QuarticFit {
  /**
   * Chebyshev's points. They and the checks are irrational, so that no period of a function divides
   * them all.
   */
  private static final double[] NODES = {0, 0.14644660940672624, 0.5, 0.8535533905932737, 1};

  private static final double[] CHECKS = {0.3183098861837907, 0.6931471805599453};

  final double[] coefficients = new double[NODES.length];

  /** NaN if the function was not finite at some point. */
  final double error;

  /** It checks the fit at so many evenly spaced points as well. */
  QuarticFit(DoubleUnaryOperator function, int moreChecks) {
    double[] differences = new double[NODES.length];
    for (int i = 0; i < NODES.length; i++) {
      differences[i] = function.applyAsDouble(NODES[i]);
    }
    for (int level = 1; level < NODES.length; level++) {
      for (int i = NODES.length - 1; i >= level; i--) {
        differences[i] = (differences[i] - differences[i - 1]) / (NODES[i] - NODES[i - level]);
      }
    }
    for (int i = NODES.length - 1; i >= 0; i--) {
      for (int k = NODES.length - 1; k > 0; k--) {
        coefficients[k] = coefficients[k - 1] - NODES[i] * coefficients[k];
      }
      coefficients[0] = differences[i] - NODES[i] * coefficients[0];
    }
    double worst = 0;
    for (int i = -CHECKS.length; i < moreChecks; i++) {
      double check = i < 0 ? CHECKS[~i] : (i + 0.5) / moreChecks;
      worst =
          Math.max(
              worst,
              Math.abs(function.applyAsDouble(check) - Polynomials.valueAt(coefficients, check)));
    }
    error = Double.isFinite(worst) ? worst : Double.NaN;
  }

  /** The polynomial stays within this of its first value. */
  double reach() {
    double sum = 0;
    for (int k = 1; k < coefficients.length; k++) {
      sum += Math.abs(coefficients[k]);
    }
    return sum;
  }

  /** The polynomial, if the range from 0 to 1 stands for this much time. */
  Segment over(double duration) {
    double[] scaled = coefficients.clone();
    double scale = 1;
    for (int k = 1; k < scaled.length; k++) {
      scale *= duration;
      scaled[k] /= scale;
    }
    return Segment.of(scaled);
  }
}
