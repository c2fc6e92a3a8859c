package org.flatdevs.blocks;

/**
 * Adds times and amounts as the decimals that they stand for. A plain sum of 0.1 and 0.2 is not
 * 0.3, so two deadlines that tie on paper would not tie here, and the errors would add up.
 */
final class Sums {
  private static final double MILLION = 1e6;

  /** What rounding can do to a sum, as a share of its terms. */
  private static final double NOISE = 5e-16;

  private Sums() {}

  /** The number of six decimals that is within rounding error of the sum, or else the sum. */
  static double of(double one, double other) {
    return tidied(one + other, Math.abs(one) + Math.abs(other));
  }

  /** The same for a result that was worked out from terms of some size in all. */
  static double tidied(double result, double size) {
    double millionths = Math.rint(result * MILLION);
    return Math.abs(result * MILLION - millionths) <= size * (NOISE * MILLION)
        ? millionths / MILLION
        : result;
  }

  /** The end of a duration, which is never before its start. */
  static double after(double now, double duration) {
    double end = of(now, duration);
    return end < now ? now : end;
  }
}
