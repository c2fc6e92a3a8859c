package org.flatdevs.internal.table;

import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PartKernel;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.kernel.Timing;
import org.jspecify.annotations.Nullable;

/** Parallel DEVS: every imminent model fires. */
sealed class ParallelKernel extends TableKernel permits PartTableKernel {
  ParallelKernel(
      ModelList modelList,
      Routes routes,
      Dispatch dispatch,
      Timing timing,
      PartKernel.@Nullable Exports exports) {
    super(modelList, routes, dispatch, timing, exports);
  }

  @Override
  public long next() {
    return active.isEmpty() ? schedule.next() : tick();
  }

  @Override
  void chooseFiring(long now) {
    // If some models are due at once, the instant's first cycle has taken all the others.
    if (active.isEmpty()) {
      do {
        active.addFiring(schedule.take());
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
    return (active.firing(model >>> ActiveModels.WORD_BITS) & 1L << model) != 0;
  }
}
