package org.flatdevs.internal.table;

import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Setup;

/** Parallel DEVS: every imminent model fires. */
final class ParallelKernel extends TableKernel {
  ParallelKernel(Setup setup) {
    super(setup);
  }

  @Override
  public long next() {
    return agenda.isEmpty() ? schedule.next() : tick();
  }

  @Override
  void chooseFiring(long now) {
    // If some models are due at once, the instant's first cycle has taken all the others.
    if (agenda.isEmpty()) {
      do {
        agenda.addFiring(schedule.take());
      } while (schedule.isNext(now));
    }
  }

  @Override
  boolean plan(int model, long next, boolean fired) {
    if (next != tick() && next != Clock.NEVER) {
      schedule.set(model, next);
      return false;
    }
    if (!fired) {
      schedule.remove(model);
    }
    return next != Clock.NEVER;
  }
}
