package org.flatdevs.cluster.internal.node;

import java.util.List;
import org.flatdevs.cluster.internal.net.Member;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.parallel.internal.remote.NodeLink;
import org.flatdevs.parallel.internal.remote.PartitionServer;
import org.jspecify.annotations.Nullable;

/** Carries the messages of one partition, which a {@link PartitionServer} holds. */
final class PartitionJob extends NodeJob implements NodeLink {
  private final ModelCode code;
  private final List<String> members;

  PartitionJob(Member member, long id, String caller, ModelCode code, List<String> members) {
    super(member, id, caller);
    this.code = code;
    this.members = members;
  }

  @Override
  boolean needs(String other) {
    return members.contains(other);
  }

  @Override
  void serve() throws InterruptedException {
    awaitEndedJobs();
    PartitionServer.serve(code, new ToolsOnNode(code), this);
  }

  @Override
  public void send(int to, byte[] message) {
    send(members.get(to), message);
  }

  /** An interrupted thread finds nothing here, so it always goes on to {@link #take}. */
  @Override
  public byte @Nullable [] poll() {
    return !Thread.currentThread().isInterrupted() && inbox.peek() instanceof byte[]
        ? (byte[]) inbox.poll()
        : null;
  }

  @Override
  public byte[] take() throws InterruptedException {
    // The queue looks for an interruption only if it has to wait.
    if (!Thread.interrupted() && inbox.take() instanceof byte[] message) {
      return message;
    }
    throw new InterruptedException();
  }
}
