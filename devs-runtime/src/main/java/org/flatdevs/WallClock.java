package org.flatdevs;

/** The time that a {@link RealTime} run keeps to. A test can supply one that never sleeps. */
public interface WallClock {
  /**
   * Gives the machine's clock. It sleeps through most of a wait and spins for the last 200
   * microseconds, since a sleeping thread wakes about that late.
   *
   * @return a clock over {@link System#nanoTime}
   */
  static WallClock system() {
    return SystemClock.INSTANCE;
  }

  /**
   * Reads the clock, from any thread.
   *
   * @return nanoseconds from any origin, which never decrease
   */
  long nanoTime();

  /**
   * Lets time pass. It may return early, and must do so if the thread is interrupted or is given to
   * {@link java.util.concurrent.locks.LockSupport#unpark}.
   *
   * @param nanos the longest wait; {@link Long#MAX_VALUE} if nothing is due
   */
  void park(long nanos);
}
