package org.flatdevs.parallel.internal.remote;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.RemoteFactory;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Options;

/**
 * An engine with one partition on each of some nodes. It never changes: each choice gives a copy,
 * of type {@code E}.
 */
public abstract class RemoteEngine<E> implements RemoteFactory {
  /** A report to the caller costs as much as thousands of cycles, so there are few. */
  private static final int CONSERVATIVE_CYCLES_AHEAD = 16_384;

  private final Choices choices;

  /** Starts with the peer-to-peer protocol. */
  protected RemoteEngine(int nodes) {
    choices = new Choices(Options.of(Algorithm.PEER_TO_PEER, nodes), List.of());
  }

  protected RemoteEngine(Choices choices) {
    this.choices = choices;
  }

  /** What the user has chosen, on its way into a copy. */
  protected static final class Choices {
    private final Options options;
    private final List<String> rootFactory;

    private Choices(Options options, List<String> rootFactory) {
      this.options = options;
      this.rootFactory = rootFactory;
    }
  }

  protected abstract E copy(Choices changed);

  /**
   * Finds the nodes for one simulation, and makes sure that they have the code that its root came
   * with.
   */
  protected abstract NodeGroup open(int nodes, Class<?> root);

  private E with(Options options) {
    return copy(new Choices(options, choices.rootFactory));
  }

  public final E conservative() {
    return with(
        choices
            .options
            .with(Algorithm.CONSERVATIVE, choices.options.partitions())
            .withCyclesAhead(CONSERVATIVE_CYCLES_AHEAD));
  }

  public final E withPlacement(String path, int partition) {
    return with(choices.options.withPlacement(path, partition));
  }

  public final E withLoad(ToDoubleFunction<ModelNode> load) {
    return with(choices.options.withLoad(load));
  }

  /**
   * Has each node make the root itself, with {@link NodeTools#makeRoot}, to get at its deferred
   * components.
   */
  public final E withRootFactory(List<String> words) {
    return copy(new Choices(choices.options, List.copyOf(words)));
  }

  @Override
  public final RemoteFactory.Run open(Structure outer, Dispatch dispatch, Clock clock) {
    DividedModel.requireParallel(outer, this);
    Class<?> root = outer.modelList().models[Structure.ROOT].getClass();
    Supplier<NodeGroup> nodes = () -> open(choices.options.partitions(), root);
    List<Adapter> adapters =
        Stream.<Adapter>concat(
                Stream.of(outer.type(Structure.ROOT).adapter()), dispatch.cases().stream())
            .toList();
    return new ClusterRun(
        choices.options,
        outer.unbuilt().isEmpty()
            ? new PartitionSender(outer, adapters)
            : new DeferredSender(outer, adapters, clock, choices.rootFactory),
        nodes);
  }

  @Override
  public final String toString() {
    return "cluster " + choices.options;
  }
}
