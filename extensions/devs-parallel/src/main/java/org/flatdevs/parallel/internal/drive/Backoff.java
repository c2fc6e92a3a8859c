package org.flatdevs.parallel.internal.drive;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * How a thread waits for another: it spins while that is likely to pay, then yields, then sleeps.
 */
final class Backoff {
  private static final long SPIN_NANOS = 100_000;
  private static final long YIELD_NANOS = 300_000;
  private static final long SLEEP_NANOS = 2_000_000;

  private Backoff() {}

  /**
   * Spinning only takes the processor from the awaited thread if there are more threads than cores.
   */
  static boolean maySpin(int threads) {
    return threads <= Runtime.getRuntime().availableProcessors();
  }

  /**
   * Waits until a condition holds or some milliseconds pass. Whoever makes it hold must unpark this
   * thread.
   */
  @SuppressWarnings("ThreadPriorityCheck") // The yield is a hint, and nothing depends on it.
  static boolean await(BooleanSupplier condition, boolean spins, int millis) {
    long start = System.nanoTime();
    for (long waited = 0; !condition.getAsBoolean(); waited = System.nanoTime() - start) {
      if (spins && waited < SPIN_NANOS) {
        Thread.onSpinWait();
      } else if (waited < YIELD_NANOS) {
        Thread.yield();
      } else if (waited < millis * 1_000_000L) {
        LockSupport.parkNanos(SLEEP_NANOS);
      } else {
        return false;
      }
    }
    return true;
  }
}
