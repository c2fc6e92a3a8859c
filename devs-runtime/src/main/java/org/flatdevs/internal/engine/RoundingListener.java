package org.flatdevs.internal.engine;

/** Hears of each delay that changes noticeably when it is rounded to ticks. */
public interface RoundingListener {
  /** The share of a delay by which it must change to be noticed. */
  double NOTICEABLE = 0.001;

  /** A delay of this many ticks or more cannot change by that share. */
  int SAFE_TICKS = 512;

  /**
   * Hears of one delay.
   *
   * @param tick when the model asked for it
   * @param asked the delay, in units of time
   * @param error what rounding added, in units of time
   * @param toZero whether the event fell on the very tick at which it was asked for
   */
  void rounded(int model, long tick, double asked, double error, boolean toZero);
}
