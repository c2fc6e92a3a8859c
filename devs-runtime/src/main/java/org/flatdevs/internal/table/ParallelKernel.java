package org.flatdevs.internal.table;

import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Timing;
import org.flatdevs.internal.routing.Routes;
import org.jspecify.annotations.Nullable;

/** Parallel DEVS: every imminent model fires. */
sealed class ParallelKernel extends TableKernel permits PartKernel {
  ParallelKernel(
      Roster roster,
      Routes routes,
      Dispatch dispatch,
      Timing timing,
      PartKernel.@Nullable Exports exports) {
    super(roster, routes, dispatch, timing, exports);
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

  @Override
  boolean isDueAtOnce(int model) {
    return (agenda.firing(model >>> Agenda.WORD_BITS) & 1L << model) != 0;
  }
}
