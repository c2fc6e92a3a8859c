package org.flatdevs.verification.realtime;

import java.util.TreeMap;
import org.flatdevs.WallClock;

/** A clock that jumps when it is waited on, and runs scripted actions on the way. */
public final class FakeClock implements WallClock {
  /** An origin just short of overflow, as {@link System#nanoTime} may have. */
  private static final long ORIGIN = Long.MAX_VALUE - 1000;

  private final TreeMap<Long, Runnable> script = new TreeMap<>();
  private volatile long nanos;

  /** Added to each full wait. */
  long oversleepMillis;

  void at(long millis, Runnable action) {
    script.put(millis * 1_000_000, action);
  }

  synchronized void spend(long millis) {
    nanos += millis * 1_000_000;
  }

  double millis() {
    return nanos / 1e6;
  }

  @Override
  public long nanoTime() {
    return ORIGIN + nanos;
  }

  @Override
  public synchronized void park(long wait) {
    if (!script.isEmpty() && script.firstKey() - nanos <= wait) {
      nanos = Math.max(nanos, script.firstKey());
      script.pollFirstEntry().getValue().run();
    } else if (wait == Long.MAX_VALUE) {
      throw new AssertionError("The driver would wait for ever.");
    } else {
      // Waking early is allowed, so the driver must look at the clock again.
      nanos += wait > 1 ? wait - 1 : 1 + oversleepMillis * 1_000_000;
    }
  }
}
