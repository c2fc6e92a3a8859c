package org.flatdevs.continuous;

import java.util.Arrays;

/**
 * Finds where polynomials of up to the fourth degree reach a level. Coefficients run from the
 * lowest power.
 */
final class Polynomials {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** No clock reaches this far. */
  private static final double FARTHEST = 1e60;

  private static final double[] NONE = {};

  private Polynomials() {}

  /** The first time from 0 at which a polynomial is zero or more; or infinity. */
  static double firstZero(double c0, double c1, double c2, double c3, double c4) {
    if (c0 >= 0) {
      return 0;
    }
    if (c3 != 0 || c4 != 0) {
      double[] found = roots(new double[] {c0, c1, c2, c3, c4}, FARTHEST, 1);
      return found.length == 0 ? NEVER : found[0];
    }
    if (c2 == 0) {
      return c1 > 0 ? -c0 / c1 : NEVER;
    }
    double discriminant = c1 * c1 - 4 * c2 * c0;
    if (discriminant < 0 || (c1 <= 0 && c2 < 0)) {
      return NEVER;
    }
    // Each form adds terms of one sign, so no digits cancel.
    return c1 > 0
        ? -2 * c0 / (c1 + Math.sqrt(discriminant))
        : (Math.sqrt(discriminant) - c1) / (2 * c2);
  }

  /** The first time from 0 at which a polynomial is as far as this from zero; or infinity. */
  static double firstExit(double band, double c0, double c1, double c2, double c3, double c4) {
    return Math.min(
        firstZero(c0 - band, c1, c2, c3, c4), firstZero(-c0 - band, -c1, -c2, -c3, -c4));
  }

  /** The places between 0 and an end at which a polynomial turns, in order. */
  static double[] turns(double[] c, double end) {
    double[] slope = new double[c.length - 1];
    Arrays.setAll(slope, k -> (k + 1) * c[k + 1]);
    return roots(slope, end, slope.length);
  }

  /** The first few changes of sign. There is at most one between two turns. */
  private static double[] roots(double[] c, double end, int most) {
    int degree = c.length - 1;
    while (degree > 0 && c[degree] == 0) {
      degree--;
    }
    if (degree <= 2) {
      return degree == 0 ? NONE : rootsOfParabola(c[0], c[1], degree == 2 ? c[2] : 0, end);
    }
    double[] turns = turns(c, end);
    double[] found = new double[most];
    int count = 0;
    double from = 0;
    for (int i = 0; i <= turns.length && count < most; i++) {
      double to = i < turns.length ? turns[i] : end;
      if (valueAt(c, from) < 0 != valueAt(c, to) < 0) {
        found[count++] = rootBetween(c, from, to);
      }
      from = to;
    }
    return Arrays.copyOf(found, count);
  }

  private static double[] rootsOfParabola(double c0, double c1, double c2, double end) {
    double half = -0.5 * (c1 + Math.copySign(Math.sqrt(c1 * c1 - 4 * c2 * c0), c1));
    double one = half / c2;
    double other = c0 / half;
    boolean hasOne = one > 0 && one < end;
    if (!(other > 0 && other < end)) {
      return hasOne ? new double[] {one} : NONE;
    }
    return hasOne
        ? new double[] {Math.min(one, other), Math.max(one, other)}
        : new double[] {other};
  }

  /**
   * Halves the range of the doubles' bits until it spans a factor of two, and then follows Newton's
   * method within it.
   */
  private static double rootBetween(double[] c, double from, double to) {
    boolean rises = valueAt(c, from) < 0;
    double low = from;
    double high = to;
    double guess = Double.NaN;
    for (int tries = 0; tries < 100; tries++) {
      if (high > 2 * low || !(guess > low && guess < high)) {
        guess =
            Double.longBitsToDouble(
                (Double.doubleToLongBits(low) + Double.doubleToLongBits(high)) >>> 1);
      }
      double value = 0;
      double slope = 0;
      for (int k = c.length - 1; k >= 0; k--) {
        slope = slope * guess + value;
        value = value * guess + c[k];
      }
      if (value < 0 == rises) {
        low = guess;
      } else {
        high = guess;
      }
      double step = value / slope;
      if (Math.abs(step) <= 1e-15 * guess || high - low <= 1e-15 * high) {
        return guess;
      }
      guess -= step;
    }
    return high;
  }

  static double valueAt(double[] c, double time) {
    double value = 0;
    for (int k = c.length - 1; k >= 0; k--) {
      value = value * time + c[k];
    }
    return value;
  }
}
