package org.flatdevs.cluster;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.flatdevs.ModelNode;
import org.flatdevs.cluster.internal.caller.Connection;
import org.flatdevs.parallel.ParallelEngine;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Replication;
import org.flatdevs.tools.experiment.Results;

/**
 * Runs a model with one partition on each node of a cluster, by the peer-to-peer protocol. The
 * caller builds the model and hands out its parts, and their states come back to its objects
 * whenever a run returns. A {@link org.flatdevs.Deferred} component is instead built on its node,
 * and stays there. Once a checkpoint has been written or resumed, a run survives the loss of a
 * node. Each {@code with} method returns a changed copy that shares the connection.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface ClusterEngine extends ParallelEngine, AutoCloseable {
  /**
   * Makes a cluster on loopback inside this JVM. Its nodes start when it is used, and stop when its
   * last simulation or the engine itself is closed.
   *
   * @param nodes from 1 to 64
   * @return the engine
   */
  static ClusterEngine local(int nodes) {
    Connection connection = Connection.local(nodes);
    return new PekkoEngine(size -> connection, nodes);
  }

  /**
   * Joins a cluster as a caller, until it is closed.
   *
   * @param settings this caller's own address, and the seeds
   * @param nodes how many nodes to wait for, which is how many partitions a model has
   * @return the engine
   * @throws org.flatdevs.EngineException if that many do not answer within 30 seconds
   */
  static ClusterEngine join(ClusterSettings settings, int nodes) {
    return new PekkoEngine(size -> Connection.joining(settings.network, size), nodes);
  }

  /**
   * Changes to the conservative protocol, which exchanges mail once for each window of time and so
   * needs a {@code @Lookahead}.
   *
   * @return the changed engine
   */
  ClusterEngine conservative();

  @Override
  ClusterEngine withPlacement(String path, int partition);

  @Override
  ClusterEngine withLoad(ToDoubleFunction<ModelNode> load);

  /**
   * Runs an experiment on every node, those that join midway included. The replications of a node
   * that is lost run again elsewhere. If this thread is interrupted, it returns those that have
   * ended.
   *
   * @param definition a class on the nodes' class path with a constructor that takes nothing. Each
   *     node makes its own experiment from it, since lambdas cannot travel
   * @param progress hears of each replication once, as it ends
   * @return the very results of a local run
   */
  Results run(
      Class<? extends Supplier<? extends Experiment<?>>> definition,
      Consumer<Replication> progress);

  /** Leaves the cluster, and stops the nodes of a local one. */
  @Override
  void close();
}
