package org.flatdevs.parallel.internal.drive;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flatdevs.AssemblyException;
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
    if (setup.structure().isClassic()) {
      throw new AssemblyException(
          "The engine "
              + setup.settings().engine()
              + " runs Parallel DEVS only, but "
              + setup.structure().type(Structure.ROOT).name()
              + " is Classic DEVS, in which one model fires at a time. Use Engine.flat().");
    }
    Counts counts = new Counts();
    DividedModel divided =
        new DividedModel(
            setup,
            options,
            Division.of(setup.structure(), setup.clock(), options),
            ModuleAccess.KERNELS.initialTimes(setup, counts));
    divided.requireSavable();
    PartitionHosts placed = hosts.apply(divided);
    return options.algorithm() == Algorithm.SYNCHRONOUS
        ? new PartitionedKernel(divided, placed, counts)
        : new AheadKernel(divided, placed, counts);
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
  private void requireSavable() {
    ModelList whole = setup.structure().modelList();
    String user = "The engine " + setup.settings().engine();
    Set<Object> generators = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Part part : division.parts()) {
      for (int model : savedModels(part).stream().map(saved -> part.ids()[saved]).toArray()) {
        for (Node node :
            ModelStates.checked(whole, new int[] {model}, scope(), user).image().nodes()) {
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
}
