package org.flatdevs.tools.internal.value;

import java.math.BigInteger;

/**
 * A sum that terms join and leave with no rounding. It therefore depends only on the terms that it
 * holds, of which there may be a billion.
 */
public final class ExactSum {
  private static final int LEAST_EXPONENT = -1074;
  private static final long LOW_HALF = 0xffffffffL;

  /** Digits to the base 2^32, from that of the least double. They are never carried. */
  private final long[] digits = new long[66];

  private int lowest = digits.length;
  private int highest;
  private long undefined;
  private long plusInfinities;
  private long minusInfinities;

  /** Adds a term if the sign is 1, and takes one out if it is -1. */
  public void add(double term, int sign) {
    if (Double.isNaN(term)) {
      undefined += sign;
    } else if (term == Double.POSITIVE_INFINITY) {
      plusInfinities += sign;
    } else if (term == Double.NEGATIVE_INFINITY) {
      minusInfinities += sign;
    } else if (term != 0) {
      addFinite(Double.doubleToRawLongBits(term), term < 0 ? -sign : sign);
    }
  }

  private void addFinite(long bits, int sign) {
    int exponent = (int) (bits >>> 52) & 0x7ff;
    long mantissa = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
    int place = Math.max(0, exponent - 1);
    int digit = place / 32;
    long upper = mantissa >>> (32 - place % 32);
    digits[digit] += sign * ((mantissa << (place % 32)) & LOW_HALF);
    digits[digit + 1] += sign * (upper & LOW_HALF);
    digits[digit + 2] += sign * (upper >>> 32);
    lowest = Math.min(lowest, digit);
    highest = Math.max(highest, digit + 2);
  }

  public double value() {
    if (undefined > 0 || (plusInfinities > 0 && minusInfinities > 0)) {
      return Double.NaN;
    }
    if (plusInfinities + minusInfinities > 0) {
      return plusInfinities > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    BigInteger whole = BigInteger.ZERO;
    for (int digit = highest; digit >= lowest; digit--) {
      whole = whole.shiftLeft(32).add(BigInteger.valueOf(digits[digit]));
    }
    int dropped = Math.max(0, whole.bitLength() - 512);
    return Math.scalb(
        whole.shiftRight(dropped).doubleValue(), LEAST_EXPONENT + 32 * lowest + dropped);
  }
}
