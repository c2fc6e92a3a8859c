package org.flatdevs;

import java.util.random.RandomGenerator;

/**
 * A base for random generators that give the same numbers on every JDK. A subclass supplies {@code
 * nextLong()}, and every other number is computed from that here, because the JDK is free to change
 * its defaults and has done so. Each model's own stream is one. Extend it when one model needs many
 * streams.
 */
public abstract class PortableRandom implements RandomGenerator {
  /** For subclasses. */
  protected PortableRandom() {}

  @Override
  public final long nextLong(long bound) {
    return nextLong(0, bound);
  }

  // Draws as many bits as the range needs, and draws again while the result is too large.
  @Override
  public final long nextLong(long origin, long bound) {
    if (origin >= bound) {
      throw emptyRange(origin, bound);
    }
    long largest = bound - origin - 1;
    if (largest == 0) {
      return origin;
    }
    int surplus = Long.numberOfLeadingZeros(largest);
    long value;
    do {
      value = nextLong() >>> surplus;
    } while (Long.compareUnsigned(value, largest) > 0);
    return origin + value;
  }

  @Override
  public final int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  public final int nextInt(int bound) {
    return (int) nextLong(0, bound);
  }

  @Override
  public final int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public final boolean nextBoolean() {
    return nextLong() < 0;
  }

  @Override
  public final void nextBytes(byte[] bytes) {
    long bits = 0;
    for (int i = 0; i < bytes.length; i++) {
      bits = i % Long.BYTES == 0 ? nextLong() : bits >>> Byte.SIZE;
      bytes[i] = (byte) bits;
    }
  }

  @Override
  public final double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  public final double nextDouble(double bound) {
    if (!(bound > 0 && bound <= Double.MAX_VALUE)) {
      throw emptyRange(0.0, bound);
    }
    double value = nextDouble() * bound;
    return value < bound ? value : Math.nextDown(bound);
  }

  @Override
  public final double nextDouble(double origin, double bound) {
    double width = bound - origin;
    if (!(width > 0 && width <= Double.MAX_VALUE)) {
      throw emptyRange(origin, bound);
    }
    double value = origin + nextDouble() * width;
    return value < bound ? value : Math.nextDown(bound);
  }

  @Override
  public final float nextFloat() {
    return (nextLong() >>> 40) * 0x1p-24f;
  }

  @Override
  public final float nextFloat(float bound) {
    return nextFloat(0, bound);
  }

  @Override
  public final float nextFloat(float origin, float bound) {
    float value = (float) nextDouble(origin, bound);
    return value < bound ? value : Math.nextDown(bound);
  }

  // Marsaglia's polar method. Its second value is dropped, so that it adds no state.
  @Override
  public final double nextGaussian() {
    while (true) {
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double square = x * x + y * y;
      if (square > 0 && square < 1) {
        return x * StrictMath.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }

  @Override
  public final double nextGaussian(double mean, double stddev) {
    if (!(stddev >= 0)) {
      throw new IllegalArgumentException("A standard deviation cannot be " + stddev + ".");
    }
    return mean + stddev * nextGaussian();
  }

  @Override
  public final double nextExponential() {
    // Subtracting from zero gives 0.0 where negation would give -0.0.
    return 0 - StrictMath.log(1 - nextDouble());
  }

  private static IllegalArgumentException emptyRange(Object origin, Object bound) {
    return new IllegalArgumentException(
        "The range from " + origin + " up to " + bound + " must be finite and not empty.");
  }
}
