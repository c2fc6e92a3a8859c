package org.flatdevs.parallel.internal.remote;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.engine.Assemblies;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.parallel.internal.process.ModuleAccess;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.parallel.internal.process.StateVersions;
import org.flatdevs.parallel.internal.process.Suspects;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.state.internal.format.ModelClasses;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** What a node knows of a simulation before any model has come. */
record NodeContext(
    int partition,
    int caller,
    Clock clock,
    Assemblies assemblies,
    ModelClasses classes,
    ModelCodec codec,
    NodeTools tools) {
  static NodeContext of(NodeMessages.Basics basics, ModelClasses classes, NodeTools tools) {
    List<Adapter> adapters =
        basics.adapters().stream().map(name -> adapter(name, classes)).toList();
    return new NodeContext(
        basics.partition(),
        basics.partitions(),
        new Clock(basics.resolution()),
        ModuleAccess.KERNELS.assemblies(adapters.get(0), adapters.subList(1, adapters.size())),
        classes,
        new ModelCodec(classes),
        tools);
  }

  private static Adapter adapter(String name, ModelClasses classes) {
    try {
      return (Adapter) classes.find(name).asSubclass(Adapter.class).getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException | ClassCastException other) {
      throw new IllegalArgumentException(name + " is not the adapter of a model.", other);
    }
  }

  /** If memory ran out on one of the network's threads, the node could not even say so. */
  static void requireRoom() {
    Runtime jvm = Runtime.getRuntime();
    BooleanSupplier isFull = () -> jvm.totalMemory() - jvm.freeMemory() > 0.8 * jvm.maxMemory();
    if (isFull.getAsBoolean()) {
      System.gc();
      if (isFull.getAsBoolean()) {
        throw new IllegalArgumentException(
            "its part of the model fills over four fifths of its heap. Add nodes, or raise -Xmx.");
      }
    }
  }

  /**
   * Makes a partition whose models have their states. If those were loaded, all count as changed.
   */
  Partition start(
      Part part,
      ModelList list,
      Scope scope,
      @Nullable Lookaheads lookaheads,
      EventTimes times,
      boolean wereLoaded) {
    boolean forecasts = lookaheads != null && lookaheads.forecasts();
    Partition made =
        new Partition(
            part,
            list,
            new Dispatch(),
            clock,
            codec,
            scope,
            forecasts ? new StateVersions(list, scope, false) : null,
            new Suspects());
    made.start(times);
    made.changed = wereLoaded ? list.atomics() : new BitSet();
    return made;
  }
}
