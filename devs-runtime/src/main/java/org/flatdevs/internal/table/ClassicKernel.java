package org.flatdevs.internal.table;

import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.kernel.Selector;
import org.flatdevs.internal.kernel.Timing;

/** Classic DEVS: one imminent model fires, and the others wait in the selector for their turn. */
final class ClassicKernel extends TableKernel {
  private final Selector waiting;

  ClassicKernel(Tree tree, Setup setup, Routes routes) {
    super(tree.modelList(), routes, setup.dispatch(), Timing.of(setup), null);
    waiting = new Selector(this, tree);
  }

  @Override
  public long next() {
    return waiting.isEmpty() ? schedule.next() : tick();
  }

  @Override
  void chooseFiring(long now) {
    while (schedule.next() == now) {
      waiting.add(schedule.take());
    }
    active.addFiring(waiting.choose());
  }

  @Override
  boolean plan(int model, long next, boolean fired) {
    if (next == tick()) {
      waiting.add(model);
    } else {
      waiting.remove(model);
    }
    if (next == tick() || next == Clock.NEVER) {
      schedule.remove(model);
    } else {
      schedule.set(model, next);
    }
    return false;
  }

  @Override
  boolean isDueAtOnce(int model) {
    return waiting.contains(model);
  }
}
