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
import org.jspecify.annotations.Nullable;

/** A member that gives jobs to nodes, and sorts what it hears by job. */
final class Caller implements Member.Listener {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final Duration QUIET_WAIT = Duration.ofSeconds(3);

  final Member member;
  final Map<Long, Job> jobs = new ConcurrentHashMap<>();

  private final Network network;
  private final Set<String> nodes = new TreeSet<>();
  private boolean isUp;
  private boolean isLost;

  /** The former member is that of a caller whose place this one takes. */
  Caller(Network network, @Nullable Member former) {
    if (network.seeds().isEmpty()) {
      throw new Mistake("Name a node of the cluster, with --join (withSeedNodes).");
    }
    this.network = network;
    member = new Member(network, false);
    if (former == null) {
      member.join(this);
    } else {
      member.rejoin(this, former);
    }
  }

  synchronized List<String> nodes() {
    return List.copyOf(nodes);
  }

  synchronized boolean isLost() {
    return isLost;
  }

  synchronized List<String> awaitNodes(int count) {
    long start = System.nanoTime();
    int announced = -1;
    try {
      while (!isUp || nodes.size() < count) {
        long waited = System.nanoTime() - start;
        if (waited >= PATIENCE.toNanos() || isLost) {
          throw new EngineException(isUp ? shortage(count) : noAnswer());
        }
        boolean isQuiet = waited < QUIET_WAIT.toNanos();
        if (!isQuiet && isUp && nodes.size() != announced) {
          announced = nodes.size();
          member.warn(shortage(count) + " Waiting for more.");
        }
        TimeUnit.NANOSECONDS.timedWait(this, (isQuiet ? QUIET_WAIT : PATIENCE).toNanos() - waited);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new EngineException("The wait for the cluster was interrupted.");
    }
    return nodes().subList(0, count);
  }

  private String shortage(int count) {
    return "The cluster has "
        + nodes.size()
        + " of the "
        + count
        + " nodes that are needed"
        + (nodes.isEmpty() ? "" : ": " + Mistake.list(nodes))
        + ".";
  }

  private String noAnswer() {
    List<String> causes = member.whyNotJoined();
    return "No cluster answered at "
        + Mistake.list(network.seeds())
        + " within 30 seconds. "
        + (causes.isEmpty()
            ? "Check that every node can reach " + member.address() + "."
            : String.join(" ", causes));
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
