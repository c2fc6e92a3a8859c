package org.flatdevs.blocks;

/**
 * The natural logarithm from the four operations alone, so that every JDK gives the same bits.
 * {@code StrictMath.log} does too, but on JDK 17 it is a native call, which costs more than a
 * station.
 */
final class Logarithm {
  private static final double LOG_2 = 0.6931471805599453;
  private static final int FRACTION_BITS = 52;
  private static final long ROOT_OF_A_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

  private Logarithm() {}

  /**
   * Takes a finite number that is no less than {@code Double.MIN_NORMAL}. That is 2^e times an m
   * near 1, and log m = 2 (s + s^3/3 + s^5/5 + ...) with s = (m - 1) / (m + 1).
   */
  static double of(double number) {
    long bits = Double.doubleToRawLongBits(number);
    long exponent = (bits - ROOT_OF_A_HALF) >> FRACTION_BITS;
    double m = Double.longBitsToDouble(bits - (exponent << FRACTION_BITS));
    double s = (m - 1) / (m + 1);
    double s2 = s * s;
    double s4 = s2 * s2;
    double s8 = s4 * s4;
    // The terms go in groups that the processor can work out side by side.
    double low = (2.0 / 3 + s2 * (2.0 / 5)) + s4 * (2.0 / 7 + s2 * (2.0 / 9));
    double high = (2.0 / 11 + s2 * (2.0 / 13)) + s4 * (2.0 / 15 + s2 * (2.0 / 17));
    return (double) exponent * LOG_2 + (2 * s + s * s2 * (low + s8 * (high + s8 * (2.0 / 19))));
  }
}
