package org.flatdevs.cluster;

import java.nio.file.Path;
import java.util.List;
import org.flatdevs.cluster.internal.node.Node;
import org.flatdevs.cluster.internal.wire.ModelCode;

/** A member of a cluster that runs partitions and replications for whoever joins it as a caller. */
public final class ClusterNode implements AutoCloseable {
  private final Node node;

  private ClusterNode(Node node) {
    this.node = node;
  }

  /**
   * Starts a node, which goes on trying to join until its seeds answer.
   *
   * @param settings its address and its seeds
   * @param classPath the jars or folders of the model and its libraries. It builds objects of no
   *     other classes, apart from the JDK's values and collections
   * @param threads how many replications it runs at once
   * @return the running node
   */
  public static ClusterNode start(ClusterSettings settings, List<Path> classPath, int threads) {
    return new ClusterNode(
        new Node(settings.network, ModelCode.of(classPath), threads, news -> {}));
  }

  /**
   * Tells where it listens.
   *
   * @return {@code host:port}, for the seeds of other members
   */
  public String address() {
    return node.address();
  }

  /**
   * Leaves the cluster. A partitioned run that was using this node goes on from its last
   * checkpoint, or ends with an error if it has none.
   */
  @Override
  public void close() {
    node.close();
  }
}
