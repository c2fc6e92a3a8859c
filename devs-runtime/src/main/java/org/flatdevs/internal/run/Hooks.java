package org.flatdevs.internal.run;

import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.kernel.HookCalls;
import org.flatdevs.internal.place.Places;
import org.jspecify.annotations.Nullable;

/** Runs the start and stop hooks of a whole tree, in canonical order. */
final class Hooks {
  private final ModelList modelList;
  private final @Nullable Places places;
  private final HookCalls calls;

  /** In a tree with no population, how many models have started, and so must be stopped. */
  private int started;

  private @Nullable SimulationException firstFault;

  Hooks(Tree tree, Faults faults) {
    modelList = tree.modelList();
    places = Places.of(tree);
    calls = new HookCalls(modelList, faults);
  }

  void start(long tick, double time) {
    if (places != null) {
      places.root.forEach(place -> place.start(calls, tick, time));
      return;
    }
    started = modelList.anyHas(Role.ON_START) ? 0 : modelList.size();
    for (; started < modelList.size(); started++) {
      calls.call(Role.ON_START, started, tick, time);
    }
  }

  /** Runs every stop hook, and then throws the first fault with a few later ones suppressed. */
  void stop(long tick, double time) {
    if (places != null) {
      places.root.forEach(
          place -> {
            if (place.isStarted) {
              stop(place.number, tick, time);
            }
          });
    }
    for (int model = modelList.anyHas(Role.ON_STOP) ? 0 : started; model < started; model++) {
      stop(model, tick, time);
    }
    if (firstFault != null) {
      throw firstFault;
    }
  }

  private void stop(int model, long tick, double time) {
    try {
      calls.call(Role.ON_STOP, model, tick, time);
    } catch (SimulationException fault) {
      if (firstFault == null) {
        firstFault = fault;
      } else if (firstFault.getSuppressed().length < 10) {
        firstFault.addSuppressed(fault);
      }
    }
  }
}
