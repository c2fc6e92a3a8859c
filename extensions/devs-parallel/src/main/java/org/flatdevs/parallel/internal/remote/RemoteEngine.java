package org.flatdevs.parallel.internal.remote;

import java.util.function.ToDoubleFunction;
import org.flatdevs.ModelNode;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.KernelFactory;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Options;

/**
 * An engine with one partition on each of some nodes. It never changes: each choice gives a copy,
 * of type {@code E}.
 */
public abstract class RemoteEngine<E> implements KernelFactory {
  private final Options options;

  /** Starts with the peer-to-peer protocol. */
  protected RemoteEngine(int nodes) {
    options = Options.of(Algorithm.PEER_TO_PEER, nodes);
  }

  protected RemoteEngine(Choices choices) {
    options = choices.options;
  }

  /** What the user has chosen, on its way into a copy. */
  protected static final class Choices {
    private final Options options;

    private Choices(Options options) {
      this.options = options;
    }
  }

  protected abstract E copy(Choices choices);

  /**
   * Finds the nodes for one simulation, and makes sure that they have the code that its root came
   * with.
   */
  protected abstract NodeGroup open(int nodes, Class<?> root);

  public final E conservative() {
    return copy(
        new Choices(
            new Options(
                Algorithm.CONSERVATIVE,
                options.partitions(),
                options.cyclesAhead(),
                0,
                options.placements(),
                options.load())));
  }

  public final E withPlacement(String path, int partition) {
    return copy(new Choices(options.withPlacement(path, partition)));
  }

  public final E withLoad(ToDoubleFunction<ModelNode> load) {
    return copy(new Choices(options.withLoad(load)));
  }

  @Override
  public final Kernel start(Setup setup) {
    Class<?> root = setup.structure().modelList().models[Structure.ROOT].getClass();
    return DividedModel.start(
        setup, options, divided -> RemoteHosts.over(divided, open(options.partitions(), root)));
  }

  @Override
  public final String toString() {
    return "cluster " + options;
  }
}
