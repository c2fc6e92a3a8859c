package org.flatdevs.examples.devstone;

/**
 * The processor time that each transition burns, in rounds of integer arithmetic.
 *
 * @param internal the rounds of an internal transition
 * @param external the rounds of an external transition
 */
public record Work(long internal, long external) {
  public static final Work NONE = new Work(0, 0);

  /** Measures this machine, and gives the work that takes these times on it. */
  public static Work calibrated(double internalSeconds, double externalSeconds) {
    if (internalSeconds == 0 && externalSeconds == 0) {
      return NONE;
    }
    double rounds = roundsASecond();
    return new Work(Math.round(internalSeconds * rounds), Math.round(externalSeconds * rounds));
  }

  /**
   * Steps a xorshift generator. Each round needs the one before, and the caller keeps the result,
   * so the JIT can neither drop rounds nor run them side by side.
   */
  public static long burn(long state, long rounds) {
    long bits = state;
    for (long round = 0; round < rounds; round++) {
      bits ^= bits << 13;
      bits ^= bits >>> 7;
      bits ^= bits << 17;
    }
    return bits;
  }

  /** The best of many short trials, since the first are interpreted and any may be interrupted. */
  private static double roundsASecond() {
    long rounds = 200_000;
    long state = 1;
    long best = Long.MAX_VALUE;
    for (int trial = 0; trial < 1000; trial++) {
      long start = System.nanoTime();
      state = burn(state, rounds);
      best = Math.min(best, System.nanoTime() - start);
    }
    if (state == 0) {
      throw new IllegalStateException("A xorshift generator never reaches zero.");
    }
    return rounds * 1e9 / best;
  }
}
