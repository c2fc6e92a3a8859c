package org.flatdevs;

import java.util.concurrent.locks.LockSupport;

/** The clock that {@link WallClock#system} gives. */
enum SystemClock implements WallClock {
  INSTANCE;

  private static final long SPIN_NANOS = 200_000;

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public void park(long nanos) {
    if (nanos > SPIN_NANOS) {
      LockSupport.parkNanos(nanos - SPIN_NANOS);
    } else {
      Thread.onSpinWait();
    }
  }
}
