package org.flatdevs.internal.table;

import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Selector;
import org.flatdevs.internal.kernel.Setup;

/** Classic DEVS: one imminent model fires, and the others wait in the selector for their turn. */
final class ClassicKernel extends TableKernel {
  private final Selector waiting;
  private final IntList due = new IntList();

  ClassicKernel(Setup setup) {
    super(setup);
    waiting = new Selector(this, setup.tree());
  }

  @Override
  public long next() {
    return waiting.isEmpty() ? schedule.next() : tick();
  }

  @Override
  void chooseFiring(long now) {
    schedule.takeDue(now, due);
    while (!due.isEmpty()) {
      waiting.add(due.removeLast());
    }
    firing.add(waiting.choose());
  }

  @Override
  void plan(int model, long next, boolean fired) {
    if (next == tick()) {
      waiting.add(model);
      schedule.remove(model);
      return;
    }
    waiting.remove(model);
    if (next == Clock.NEVER) {
      schedule.remove(model);
    } else {
      schedule.set(model, next);
    }
  }
}
