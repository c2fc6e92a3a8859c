package org.flatdevs.internal.engine;

import java.util.random.RandomGenerator;

/**
 * The generator xoroshiro128++ of Blackman and Vigna. Every method that makes a number is
 * overridden, because the JDK is free to change its defaults and has done so.
 */
public final class RandomStream implements RandomGenerator {
  /** The increment of SplitMix64: 2^64 divided by the golden ratio. */
  public static final long GAMMA = 0x9e3779b97f4a7c15L;

  private long s0;
  private long s1;

  /** Starts a stream. Since mixing is one to one, the two words cannot both be zero. */
  public RandomStream(long key) {
    this(mix(key + GAMMA), mix(key - GAMMA));
  }

  RandomStream(long s0, long s1) {
    this.s0 = s0;
    this.s1 = s1;
  }

  /** The output function of SplitMix64. */
  public static long mix(long value) {
    long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }

  @Override
  public long nextLong() {
    long result = Long.rotateLeft(s0 + s1, 17) + s0;
    long mixed = s1 ^ s0;
    s0 = Long.rotateLeft(s0, 49) ^ mixed ^ mixed << 21;
    s1 = Long.rotateLeft(mixed, 28);
    return result;
  }

  @Override
  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  /** Draws as many bits as the range needs, and draws again while the result is too large. */
  @Override
  public long nextLong(long origin, long bound) {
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
  public int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  public int nextInt(int bound) {
    return (int) nextLong(0, bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  @Override
  public void nextBytes(byte[] bytes) {
    long bits = 0;
    for (int i = 0; i < bytes.length; i++) {
      bits = i % Long.BYTES == 0 ? nextLong() : bits >>> Byte.SIZE;
      bytes[i] = (byte) bits;
    }
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  public double nextDouble(double bound) {
    if (!(bound > 0 && bound <= Double.MAX_VALUE)) {
      throw emptyRange(0.0, bound);
    }
    double value = nextDouble() * bound;
    return value < bound ? value : Math.nextDown(bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    double width = bound - origin;
    if (!(width > 0 && width <= Double.MAX_VALUE)) {
      throw emptyRange(origin, bound);
    }
    double value = origin + nextDouble() * width;
    return value < bound ? value : Math.nextDown(bound);
  }

  @Override
  public float nextFloat() {
    return (nextLong() >>> 40) * 0x1p-24f;
  }

  @Override
  public float nextFloat(float bound) {
    return nextFloat(0, bound);
  }

  @Override
  public float nextFloat(float origin, float bound) {
    float value = (float) nextDouble(origin, bound);
    return value < bound ? value : Math.nextDown(bound);
  }

  /** Marsaglia's polar method. Its second value is dropped, so that the state stays two words. */
  @Override
  public double nextGaussian() {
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
  public double nextGaussian(double mean, double stddev) {
    if (!(stddev >= 0)) {
      throw new IllegalArgumentException("A standard deviation cannot be " + stddev + ".");
    }
    return mean + stddev * nextGaussian();
  }

  @Override
  public double nextExponential() {
    // Subtracting from zero gives 0.0 where negation would give -0.0.
    return 0 - StrictMath.log(1 - nextDouble());
  }

  private static IllegalArgumentException emptyRange(Object origin, Object bound) {
    return new IllegalArgumentException(
        "The range from " + origin + " up to " + bound + " must be finite and not empty.");
  }

  /** Half of the state. */
  public long lowWord() {
    return s0;
  }

  public long highWord() {
    return s1;
  }

  public void set(long lowWord, long highWord) {
    s0 = lowWord;
    s1 = highWord;
  }
}
