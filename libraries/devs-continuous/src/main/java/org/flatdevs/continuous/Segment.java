package org.flatdevs.continuous;

import java.util.Arrays;

/**
 * A piece of a continuous signal, as a polynomial in the time since it was sent. It holds until the
 * next piece comes.
 *
 * @param c0 the value when it is sent
 * @param c1 the slope when it is sent
 * @param c2 the coefficient of the second power
 * @param c3 that of the third
 * @param c4 that of the fourth
 */
public record Segment(double c0, double c1, double c2, double c3, double c4) {
  /**
   * Makes a segment.
   *
   * @param coefficients up to five, from the lowest power. One alone gives a constant
   * @return the segment, whose other coefficients are zero
   */
  public static Segment of(double... coefficients) {
    if (coefficients.length > 5) {
      throw new IllegalArgumentException(
          "A segment has at most five coefficients, but was given " + coefficients.length + ".");
    }
    double[] c = Arrays.copyOf(coefficients, 5);
    return new Segment(c[0], c[1], c[2], c[3], c[4]);
  }

  /**
   * Reads the signal.
   *
   * @param elapsed the time since the segment was sent
   * @return its value then
   */
  public double valueAfter(double elapsed) {
    return c0 + elapsed * (c1 + elapsed * (c2 + elapsed * (c3 + elapsed * c4)));
  }

  boolean isFinite() {
    return Double.isFinite(0 * c0 + 0 * c1 + 0 * c2 + 0 * c3 + 0 * c4);
  }

  double[] coefficients() {
    return new double[] {c0, c1, c2, c3, c4};
  }
}
