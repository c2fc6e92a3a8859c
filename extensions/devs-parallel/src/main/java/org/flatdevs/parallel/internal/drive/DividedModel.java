package org.flatdevs.parallel.internal.drive;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flatdevs.AssemblyException;
import org.flatdevs.Engine;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.process.ModuleAccess;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Division;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.state.internal.image.CopyRefused;
import org.flatdevs.state.internal.image.ModelStates;
import org.flatdevs.state.internal.image.Node;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A tree that is divided and ready to be handed out.
 *
 * @param times the times that the whole tree starts with
 */
public record DividedModel(Setup setup, Options options, Division division, EventTimes times) {
  public static Kernel start(
      Setup setup, Options options, Function<DividedModel, PartitionHosts> hosts) {
    Counts counts = new Counts();
    DividedModel divided = of(setup, options, counts);
    return divided.kernelOn(
        hosts.apply(divided),
        counts,
        divided.division.parts().stream()
            .mapToLong(
                part -> LongStream.of(divided.timesOf(part).next()).min().orElse(Clock.NEVER))
            .toArray());
  }

  public static void requireParallel(Structure structure, Engine engine) {
    if (structure.isClassic()) {
      throw new AssemblyException(
          "The engine "
              + engine
              + " runs Parallel DEVS only, but "
              + structure.type(Structure.ROOT).name()
              + " is Classic DEVS, in which one model fires at a time. Use Engine.flat().");
    }
  }

  /** The counts receive what it takes to find the first times. */
  public static DividedModel of(Setup setup, Options options, Counts counts) {
    requireParallel(setup.structure(), setup.settings().engine());
    DividedModel divided =
        new DividedModel(
            setup,
            options,
            Division.of(setup.structure(), setup.clock(), options),
            ModuleAccess.KERNELS.initialTimes(setup, counts));
    int[] saved =
        divided.division.parts().stream()
            .flatMapToInt(
                part -> divided.savedModels(part).stream().map(model -> part.ids()[model]))
            .toArray();
    requireSavable(
        setup.structure().modelList(),
        saved,
        divided::scope,
        "The engine " + setup.settings().engine());
    return divided;
  }

  /** Makes the kernel of partitions that are in place, given when each is first due. */
  public Kernel kernelOn(PartitionHosts hosts, Counts counts, long[] next) {
    return options.algorithm() == Algorithm.SYNCHRONOUS
        ? new PartitionedKernel(this, hosts, counts, next)
        : new AheadKernel(this, hosts, counts, next);
  }

  public EventTimes timesOf(Part part) {
    return new EventTimes(
        IntStream.of(part.ids()).mapToLong(id -> times.last()[id]).toArray(),
        IntStream.of(part.ids()).mapToLong(id -> times.next()[id]).toArray());
  }

  public @Nullable Lookaheads lookaheadsOf(int partition) {
    return division.lookaheads().isEmpty() ? null : division.lookaheads().get(partition);
  }

  /** The models whose states a partition's process will save. */
  public BitSet savedModels(Part part) {
    Lookaheads lookaheads = lookaheadsOf(part.number());
    BitSet saved = new BitSet();
    if (options.algorithm().rollsBack()) {
      IntStream.range(0, part.ids().length)
          .filter(model -> setup.structure().type(part.ids()[model]).isAtomic())
          .forEach(saved::set);
    }
    return lookaheads != null && lookaheads.forecasts() ? part.exporters() : saved;
  }

  /** Another model that a state refers to is not part of that state. */
  public Scope scope() {
    // The index is built here, before any thread can ask for it.
    setup.structure().find(this);
    return ModuleAccess.SCOPE.without(object -> setup.structure().includes(object));
  }

  /** Refuses a state that its process would fail to save, or could not put back by itself. */
  public static void requireSavable(
      ModelList whole, int[] models, Supplier<Scope> scope, String user) {
    Set<Object> generators = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int model : models) {
      for (Node node :
          ModelStates.checked(whole, new int[] {model}, scope.get(), user).image().nodes()) {
        if (node.object() instanceof Random && !generators.add(node.object())) {
          throw ModelStates.refusal(
              user,
              whole.describe(model),
              new CopyRefused(
                  node,
                  "it holds a java.util.Random that is shared with another model. Take a"
                      + " RandomGenerator parameter instead."));
        }
      }
    }
  }
}
