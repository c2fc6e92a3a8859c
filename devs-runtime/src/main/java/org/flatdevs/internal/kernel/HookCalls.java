package org.flatdevs.internal.kernel;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.ModelList;

/** Calls one model's start or stop hook, if it has one. */
public final class HookCalls implements Arguments {
  private final ModelList modelList;
  private final Faults faults;
  private int current;
  private double time;

  public HookCalls(ModelList modelList, Faults faults) {
    this.modelList = modelList;
    this.faults = faults;
  }

  public void call(Role hook, int model, long tick, double now) {
    if (modelList.type(model).member(hook) == null || modelList.isRemote(model)) {
      return;
    }
    current = model;
    time = now;
    try {
      if (hook == Role.ON_START) {
        adapter().onStart(modelList.instance(model), this);
      } else {
        adapter().onStop(modelList.instance(model), this);
      }
    } catch (Throwable cause) {
      throw faults.threw(model, hook, tick, cause);
    }
  }

  @Override
  public double now() {
    return time;
  }

  @Override
  public double resolution() {
    return faults.clock().resolution();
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
