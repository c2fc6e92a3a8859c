package org.flatdevs.tools.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people and for files. */
public final class Decimals {
  /** Past this scale, a few digits could stand for any number of zeros. */
  private static final int LONGEST_PLAIN_SCALE = 9999;

  private static final int DIGITS_OF_A_DOUBLE = 17;

  /** Any decimal of this many digits comes through a {@code double} unchanged. */
  public static final int SURE_DIGITS = 15;

  private Decimals() {}

  /** Every digit, with an exponent only if the scale is very large. */
  public static String exact(BigDecimal number) {
    if (Math.abs((long) number.scale()) <= LONGEST_PLAIN_SCALE) {
      return number.toPlainString();
    }
    long exponent = number.precision() - 1L - number.scale();
    return new BigDecimal(number.unscaledValue(), number.precision() - 1).toPlainString()
        + (exponent < 0 ? "E" : "E+")
        + exponent;
  }

  /** A number to some significant digits, with no zeros at the end of its decimals. */
  public static String toDigits(double number, int digits) {
    return Double.isFinite(number)
        ? readable(new BigDecimal(number).round(new MathContext(digits)).stripTrailingZeros())
        : String.valueOf(number);
  }

  /** A number to the decimal place at which some significant digits of its spread end. */
  public static String toPlaceOf(double number, double spread, int digits) {
    if (!Double.isFinite(number) || !(spread > 0 && Double.isFinite(spread))) {
      return toDigits(number, SURE_DIGITS);
    }
    BigDecimal rounded = new BigDecimal(spread).round(new MathContext(digits));
    int place = rounded.scale() + digits - rounded.precision();
    return readable(
        new BigDecimal(number)
            .setScale(place, RoundingMode.HALF_EVEN)
            .round(new MathContext(DIGITS_OF_A_DOUBLE)));
  }

  private static String readable(BigDecimal number) {
    int exponent = number.precision() - 1 - number.scale();
    return exponent >= -6 && exponent < 15 ? number.toPlainString() : number.toString();
  }
}
