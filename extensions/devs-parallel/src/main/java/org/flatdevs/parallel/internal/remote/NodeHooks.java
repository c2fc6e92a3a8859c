package org.flatdevs.parallel.internal.remote;

import java.util.BitSet;
import java.util.Optional;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.parallel.internal.process.ModuleAccess;

/** Runs the start and stop hooks of a node's deferred components, in canonical order. */
final class NodeHooks {
  private final ModelList list;
  private final Clock clock;
  private final BitSet started = new BitSet();

  NodeHooks(ModelList list, Clock clock) {
    this.list = list;
    this.clock = clock;
  }

  void start(BitSet models, long tick) {
    for (int model = models.nextSetBit(0); model >= 0; model = models.nextSetBit(model + 1)) {
      ModuleAccess.KERNELS.callHook(Role.ON_START, list, model, clock, tick, clock.toTime(tick));
      started.set(model);
    }
  }

  /** Stops each model that has started and has not stopped, and gives the first fault. */
  Optional<SimulationException> stop(long tick, double time) {
    SimulationException first = null;
    for (int model = started.nextSetBit(0); model >= 0; model = started.nextSetBit(model + 1)) {
      try {
        ModuleAccess.KERNELS.callHook(Role.ON_STOP, list, model, clock, tick, time);
      } catch (SimulationException fault) {
        first = first == null ? fault : first;
      }
    }
    started.clear();
    return Optional.ofNullable(first);
  }
}
