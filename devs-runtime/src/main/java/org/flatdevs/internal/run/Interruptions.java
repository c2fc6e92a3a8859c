package org.flatdevs.internal.run;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * What a run's loop must look up from its work for. One flag covers every cause, so that a plain
 * cycle reads only that. It outlives a runner, so that a restore does not lose a request to stop.
 */
final class Interruptions {
  private final AtomicBoolean stop = new AtomicBoolean();
  private volatile boolean isRaised;

  /** Any thread may call this. */
  void requestStop() {
    stop.set(true);
    isRaised = true;
  }

  boolean isStopRequested() {
    return stop.get();
  }

  boolean takeStopRequest() {
    return stop.get() && stop.getAndSet(false);
  }

  /** Notes new input, or a new observer or listener. */
  void raise() {
    isRaised = true;
  }

  boolean isRaised() {
    return isRaised;
  }

  /** Comes before the loop looks at each cause. */
  void lower() {
    if (isRaised) {
      isRaised = false;
    }
  }
}
