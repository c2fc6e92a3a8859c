package org.flatdevs.benchmarks;

/** Fails a benchmark whose result is wrong. */
public final class Checks {
  private Checks() {}

  public static void equal(String what, Object actual, Object expected) {
    if (!actual.equals(expected)) {
      throw new IllegalStateException(what + ": expected " + expected + ", but got " + actual);
    }
  }

  public static void near(String what, double actual, double expected, double share) {
    if (!(Math.abs(actual - expected) <= share * expected)) {
      throw new IllegalStateException(
          what + ": expected about " + expected + ", but got " + actual);
    }
  }
}
