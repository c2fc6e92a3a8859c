package org.flatdevs.cluster.internal.caller;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.flatdevs.EngineException;
import org.flatdevs.cluster.internal.net.Member;
import org.flatdevs.cluster.internal.net.Network;
import org.flatdevs.cluster.internal.wire.Envelopes;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.tools.internal.value.Mistake;

/** A member that gives jobs to nodes, and sorts what it hears by job. */
final class Caller implements Member.Listener {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  final Member member;
  final Map<Long, Job> jobs = new ConcurrentHashMap<>();

  private final Network network;
  private final Set<String> nodes = new TreeSet<>();
  private boolean isUp;
  private boolean isLost;

  Caller(Network network) {
    if (network.seeds().isEmpty()) {
      throw new Mistake("Name a node of the cluster, with --join (withSeedNodes).");
    }
    this.network = network;
    member = new Member(network, false);
    member.join(this);
  }

  synchronized List<String> nodes() {
    return List.copyOf(nodes);
  }

  synchronized boolean isLost() {
    return isLost;
  }

  synchronized List<String> awaitNodes(int count) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (!isUp || nodes.size() < count) {
        if (end - System.nanoTime() <= 0 || isLost) {
          throw new EngineException(
              isUp
                  ? "The cluster has "
                      + nodes.size()
                      + " of the "
                      + count
                      + " nodes that are needed: "
                      + Mistake.list(nodes)
                      + "."
                  : "No cluster answered at "
                      + Mistake.list(network.seeds())
                      + " within 30 seconds. Check the address, that the node can reach "
                      + member.address()
                      + ", and that both have the same TLS.");
        }
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new EngineException("The wait for the cluster was interrupted.");
    }
    return nodes().subList(0, count);
  }

  @Override
  public void received(String from, byte[] message) {
    Protocol.Envelope envelope = Envelopes.read(message);
    Optional.ofNullable(jobs.get(envelope.job()))
        .ifPresent(job -> job.inbox.add(new Job.Heard(from, envelope.body())));
  }

  @Override
  public synchronized void up(String other, boolean isNode) {
    isUp |= other.equals(member.address());
    if (isNode && nodes.add(other)) {
      tellJobs(other, Job.Change.JOINED);
    }
    notifyAll();
  }

  @Override
  public synchronized void lost(String other) {
    isLost |= other.equals(member.address());
    for (String node : isLost ? nodes() : List.of(other)) {
      if (nodes.remove(node)) {
        tellJobs(node, Job.Change.LOST);
      }
    }
    notifyAll();
  }

  private void tellJobs(String node, Job.Change change) {
    jobs.values().forEach(job -> job.inbox.add(new Job.Heard(node, change)));
  }
}
