package org.flatdevs.continuous;

/**
 * Counts how often in a row something has taken next to no time. Once is a jump, but a streak means
 * that a run would crawl.
 */
final class Streak {
  /** Two events that are no more ticks apart than this are near. */
  static final long NEAR = 100;

  private static final int TOO_LONG = 100;

  private int length;

  boolean isTooLongAfter(boolean tookNoTime) {
    length = tookNoTime ? length + 1 : 0;
    return length >= TOO_LONG;
  }
}
