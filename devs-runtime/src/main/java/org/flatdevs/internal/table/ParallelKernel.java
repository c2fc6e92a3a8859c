package org.flatdevs.internal.table;

import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.collect.IntSet;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Setup;

/** Parallel DEVS: every imminent model fires. */
final class ParallelKernel extends TableKernel {
  /** The models with a time advance of zero. They all fire next, so they skip the schedule. */
  private final IntList dueAtOnce = new IntList();

  private final IntSet sorter;

  ParallelKernel(Setup setup) {
    super(setup);
    sorter = new IntSet(roster().size());
  }

  @Override
  public long next() {
    return dueAtOnce.isEmpty() ? schedule.next() : tick();
  }

  @Override
  void chooseFiring(long now) {
    if (dueAtOnce.isEmpty()) {
      schedule.takeDue(now, firing);
      sorter.sort(firing);
    } else {
      // These were planned in canonical order, and the instant's first cycle took all the rest.
      firing.swap(dueAtOnce);
    }
  }

  @Override
  void plan(int model, long next, boolean fired) {
    if (next == tick()) {
      dueAtOnce.add(model);
    } else if (next != Clock.NEVER) {
      schedule.set(model, next);
      return;
    }
    if (!fired) {
      schedule.remove(model);
    }
  }
}
