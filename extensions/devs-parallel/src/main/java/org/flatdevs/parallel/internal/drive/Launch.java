package org.flatdevs.parallel.internal.drive;

import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flatdevs.AssemblyException;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.kernel.Counts;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.Setup;
import org.flatdevs.internal.kernel.Times;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Division;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.parallel.internal.state.StateSaver;
import org.jspecify.annotations.Nullable;

/**
 * A tree that is divided and ready to be handed out.
 *
 * @param times the times that the whole tree starts with
 */
public record Launch(Setup setup, Options options, Division division, Times times) {
  public static Kernel start(Setup setup, Options options, Function<Launch, Sites> sites) {
    if (setup.tree().isClassic()) {
      throw new AssemblyException(
          "The engine "
              + setup.settings().engine()
              + " runs Parallel DEVS only, but "
              + setup.tree().type(Tree.ROOT).name()
              + " is Classic DEVS, in which one model fires at a time. Use Engine.flat().");
    }
    Counts counts = new Counts();
    Launch launch =
        new Launch(
            setup,
            options,
            Division.of(setup.tree(), setup.clock(), options),
            Times.initial(setup, counts));
    Sites placed = sites.apply(launch);
    return options.algorithm() == Algorithm.SYNCHRONOUS
        ? new PartitionedKernel(launch, placed, counts)
        : new AheadKernel(launch, placed, counts);
  }

  public Times timesOf(Part part) {
    return new Times(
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
          .filter(model -> setup.tree().type(part.ids()[model]).isAtomic())
          .forEach(saved::set);
    }
    return lookaheads != null && lookaheads.forecasts() ? part.exporters() : saved;
  }

  /** Refuses a state that the part's process would fail to save. */
  public StateSaver checkedSaver(Part part, Roster roster) {
    // The index is built here, before any thread can ask for it.
    setup.tree().find(this);
    StateSaver saver = new StateSaver(roster, object -> setup.tree().find(object) >= 0);
    savedModels(part).stream()
        .forEach(model -> saver.saveOrRefuse(model, "The engine " + setup.settings().engine()));
    return saver;
  }
}
