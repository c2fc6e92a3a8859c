package org.flatdevs.cluster.internal.node;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.flatdevs.EngineException;
import org.flatdevs.cluster.internal.net.Member;
import org.flatdevs.cluster.internal.net.Network;
import org.flatdevs.cluster.internal.wire.Envelopes;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * A member that serves jobs. If the cluster gives it up while it lives, it starts again and
 * rejoins.
 */
public final class Node implements AutoCloseable {
  private final ModelCode code;
  private final int threads;
  private final Consumer<String> news;
  private final Network network;
  private final Map<Long, NodeJob> jobs = new ConcurrentHashMap<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile Member member;

  public Node(Network wanted, ModelCode code, int threads, Consumer<String> news) {
    if (threads < 1) {
      throw new Mistake("A node needs at least 1 thread, and not " + threads + ".");
    }
    this.code = code;
    this.threads = threads;
    this.news = news;
    member = new Member(wanted, true);
    network = wanted.at(member.address());
    news.accept("Listening on " + member.address());
    member.join(new Events(member));
  }

  public String address() {
    return network.address().toString();
  }

  public void awaitClose() throws InterruptedException {
    closed.await();
  }

  @Override
  public void close() {
    stop().close();
  }

  /** Stops without leaving, for when the whole cluster is going. */
  public void abort() {
    stop().abort();
  }

  private synchronized Member stop() {
    closed.countDown();
    jobs.values().forEach(NodeJob::end);
    return member;
  }

  private synchronized void restart(Member dead) {
    if (member == dead && closed.getCount() > 0) {
      news.accept("Cut off from the cluster, so joining again");
      dead.abort();
      try {
        member = new Member(network, true);
        member.rejoin(new Events(member), dead);
      } catch (EngineException failure) {
        news.accept(String.valueOf(failure.getMessage()));
        closed.countDown();
      }
    }
  }

  private final class Events implements Member.Listener {
    private final Member own;
    private final Set<String> known = new HashSet<>();

    Events(Member own) {
      this.own = own;
    }

    @Override
    public void received(String from, byte[] message) {
      Protocol.Envelope envelope = Envelopes.read(message);
      long id = envelope.job();
      NodeJob job = jobs.get(id);
      if (envelope.body() == Protocol.Request.HELLO) {
        own.send(from, Envelopes.write(id, code.greeting()));
      } else if (envelope.body() instanceof Protocol.Echo) {
        own.send(from, message);
      } else if (job != null && envelope.body() == Protocol.Request.END) {
        job.end();
      } else if (job != null) {
        job.inbox.add(envelope.body());
      } else if (envelope.body() instanceof Protocol.Members members) {
        start(id, new PartitionJob(own, id, from, code, members.addresses()));
      } else if (envelope.body() instanceof Protocol.Study study) {
        start(id, new ReplicationJob(own, id, from, code, study, threads));
      }
    }

    private void start(long id, NodeJob job) {
      jobs.put(id, job);
      job.start(() -> jobs.remove(id));
    }

    @Override
    public synchronized void up(String other, boolean isNode) {
      if (isNode && known.add(other)) {
        news.accept(
            other.equals(own.address()) ? "Joined the cluster" : "The node " + other + " is up");
      }
    }

    @Override
    public synchronized void lost(String other) {
      boolean self = other.equals(own.address());
      jobs.values().forEach(job -> job.noteLoss(other, own));
      if (self && closed.getCount() > 0) {
        new Thread(() -> restart(own), "flatdevs-rejoin").start();
      } else if (!self && known.remove(other)) {
        news.accept("The node " + other + " is gone");
      }
    }
  }
}
