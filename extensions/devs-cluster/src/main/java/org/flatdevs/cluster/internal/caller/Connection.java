package org.flatdevs.cluster.internal.caller;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.cluster.internal.net.Member;
import org.flatdevs.cluster.internal.net.Network;
import org.flatdevs.cluster.internal.node.Node;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * The way to a cluster that all copies of an engine share. A local cluster lives only while it has
 * jobs.
 */
public final class Connection implements AutoCloseable {
  private static final int MOST_LOCAL_NODES = 64;

  private final Network network;
  private final int size;

  /** The classes of a cluster inside this JVM; or null for a cluster outside. */
  final @Nullable ModelCode localCode;

  private final List<Node> localNodes = new ArrayList<>();
  private @Nullable Caller caller;
  private boolean closed;

  private Connection(Network network, int size, @Nullable ModelCode localCode) {
    this.network = network;
    this.size = size;
    this.localCode = localCode;
  }

  public static Connection local(int nodes) {
    if (nodes < 1 || nodes > MOST_LOCAL_NODES) {
      throw new Mistake("A local cluster has from 1 to 64 nodes, and not " + nodes + ".");
    }
    return new Connection(Network.LOCAL, nodes, ModelCode.ofThisJvm());
  }

  public static Connection joining(Network network, int nodes) {
    Connection connection = new Connection(network, nodes, null);
    connection.connect();
    return connection;
  }

  public synchronized Job open() {
    if (closed) {
      throw new IllegalStateException("This engine is closed.");
    }
    return new Job(this, connect());
  }

  /** A caller that has been given up, or has lost every node, joins again for its next job. */
  private synchronized Caller connect() {
    if (caller != null
        && !caller.isLost()
        && !(caller.nodes().isEmpty() && caller.jobs.isEmpty())) {
      return caller;
    }
    Member former = caller != null && caller.isLost() && localCode == null ? caller.member : null;
    disconnect();
    try {
      for (int node = 0; localCode != null && node < size; node++) {
        localNodes.add(
            new Node(
                seeded(),
                localCode,
                Math.max(1, Runtime.getRuntime().availableProcessors() / size),
                news -> {}));
      }
      caller = new Caller(seeded(), former);
      caller.awaitNodes(size);
      return caller;
    } catch (RuntimeException failure) {
      disconnect();
      throw failure;
    }
  }

  private Network seeded() {
    return localNodes.isEmpty() ? network : network.joining(localNodes.get(0).address());
  }

  synchronized void jobEnded() {
    if (localCode != null && caller != null && caller.jobs.isEmpty()) {
      disconnect();
    }
  }

  private void disconnect() {
    localNodes.forEach(Node::abort);
    localNodes.clear();
    if (caller != null && localCode == null) {
      caller.member.close();
    } else if (caller != null) {
      caller.member.abort();
    }
    caller = null;
  }

  @Override
  public synchronized void close() {
    closed = true;
    disconnect();
  }
}
