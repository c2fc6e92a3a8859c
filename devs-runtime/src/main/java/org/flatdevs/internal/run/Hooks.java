package org.flatdevs.internal.run;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.ModelList;

/** Runs the start and stop hooks of a tree, in canonical order. */
final class Hooks implements Arguments {
  private final ModelList modelList;
  private final Faults faults;

  /** How many models have started, and so must be stopped. */
  private int started;

  private int current;
  private double time;

  Hooks(ModelList modelList, Faults faults) {
    this.modelList = modelList;
    this.faults = faults;
  }

  void start(long tick, double time) {
    this.time = time;
    started = modelList.anyHas(Role.ON_START) ? 0 : modelList.size();
    for (; started < modelList.size(); started++) {
      if (modelList.type(started).member(Role.ON_START) != null) {
        current = started;
        try {
          adapter().onStart(modelList.models[current], this);
        } catch (Throwable cause) {
          throw faults.threw(current, Role.ON_START, tick, cause);
        }
      }
    }
  }

  /** Runs every stop hook, and then throws the first fault with a few later ones suppressed. */
  void stop(long tick, double time) {
    this.time = time;
    SimulationException first = null;
    for (current = modelList.anyHas(Role.ON_STOP) ? 0 : started; current < started; current++) {
      if (modelList.type(current).member(Role.ON_STOP) != null) {
        try {
          adapter().onStop(modelList.models[current], this);
        } catch (Throwable cause) {
          if (first == null) {
            first = faults.threw(current, Role.ON_STOP, tick, cause);
          } else if (first.getSuppressed().length < 10) {
            first.addSuppressed(faults.threw(current, Role.ON_STOP, tick, cause));
          }
        }
      }
    }
    if (first != null) {
      throw first;
    }
  }

  @Override
  public double now() {
    return time;
  }

  @Override
  public RandomGenerator random() {
    return modelList.stream(current);
  }

  @Override
  public AtomicAdapter adapter() {
    return modelList.type(current).atomic();
  }

  @Override
  public double elapsed() {
    throw notForHooks();
  }

  @Override
  public <T> Bag<T> bag(int port) {
    throw notForHooks();
  }

  @Override
  public <T> Out<T> out(int port) {
    throw notForHooks();
  }

  @Override
  public <T> IndexedOut<T> indexedOut(int port) {
    throw notForHooks();
  }

  private static IllegalStateException notForHooks() {
    return new IllegalStateException("A hook has no ports and no elapsed time.");
  }
}
