package org.flatdevs.cluster.internal.net;

import static java.util.Objects.requireNonNullElse;

import com.typesafe.config.Config;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Props;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.MemberStatus;
import org.flatdevs.EngineException;

/** One actor system in a cluster. */
public final class Member implements AutoCloseable {
  static final String NODE = "node";

  /** Is called on Pekko's threads, so it must not wait. */
  public interface Listener {
    void received(String from, byte[] message);

    void up(String member, boolean isNode);

    /** The member may be this one, and may be named more than once. */
    void lost(String member);
  }

  private final ActorSystem system;
  private final String address;
  private final Map<String, Link> links = new ConcurrentHashMap<>();
  private final CompletableFuture<ActorRef> linkActor = new CompletableFuture<>();
  private final List<HostPort> seeds;

  /** Starts to listen. Nothing is heard until {@link #join}. */
  public Member(Network network, boolean isNode) {
    Config config = network.toConfig(isNode ? NODE : "caller");
    try {
      system = ActorSystem.create(Network.SYSTEM, config, Member.class.getClassLoader());
    } catch (RuntimeException failure) {
      Throwable cause =
          Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
              .reduce((outer, inner) -> inner)
              .orElseThrow();
      throw new EngineException(
          "Cannot listen on " + network.address() + ": " + cause.getMessage());
    }
    address = HostPort.of(Cluster.get(system).selfAddress());
    seeds = network.seeds().isEmpty() ? List.of(HostPort.parse(address)) : network.seeds();
  }

  public void join(Listener listener) {
    linkActor.complete(
        system.actorOf(Props.create(LinkActor.class, address, links, listener), LinkActor.NAME));
    Cluster.get(system).joinSeedNodes(seeds.stream().map(HostPort::toPekko).toList());
    system.getWhenTerminated().whenComplete((terminated, failure) -> listener.lost(address));
  }

  public String address() {
    return address;
  }

  /** From any thread, without waiting. */
  public void send(String to, byte[] message) {
    Link link = new Link();
    Link known = links.putIfAbsent(to, link);
    if (known == null) {
      linkActor.join().tell(new LinkActor.Open(to), ActorRef.noSender());
    }
    requireNonNullElse(known, link).send(message);
  }

  /** Leaves in good order if the others answer soon, so that they need not wait to find it gone. */
  @Override
  public void close() {
    Cluster cluster = Cluster.get(system);
    if (!cluster.isTerminated() && cluster.selfMember().status() == MemberStatus.up()) {
      cluster.leave(cluster.selfAddress());
      awaitTermination(3);
    }
    abort();
  }

  /** Stops without a word, for when the whole cluster is going. */
  public void abort() {
    system.terminate();
    awaitTermination(10);
  }

  private void awaitTermination(int seconds) {
    system
        .getWhenTerminated()
        .toCompletableFuture()
        .thenApply(terminated -> true)
        .completeOnTimeout(false, seconds, TimeUnit.SECONDS)
        .join();
  }
}
