package org.flatdevs.cluster.internal.net;

import static java.util.Objects.requireNonNullElse;

import com.typesafe.config.Config;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Props;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.remote.artery.ThisActorSystemQuarantinedEvent;
import org.flatdevs.EngineException;
import org.jspecify.annotations.Nullable;

/** One actor system in a cluster. */
public final class Member implements AutoCloseable {
  static final String NODE = "node";

  /** Is called on Pekko's threads. While it waits, this member hears nothing more. */
  public interface Listener {
    void received(String from, byte[] message);

    void up(String member, boolean isNode);

    /** The member may be this one, and may be named more than once. */
    void lost(String member);
  }

  final ActorSystem system;

  private final String address;
  private final Map<String, Link> links = new ConcurrentHashMap<>();
  private final CompletableFuture<ActorRef> linkActor = new CompletableFuture<>();
  private final Network network;
  private final Contacts contacts = new Contacts();
  private volatile @Nullable Joiner joiner;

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
    address = HostPort.from(Cluster.get(system).selfAddress()).toString();
    this.network = network;
  }

  public void join(Listener listener) {
    enter(listener, new Contacts());
  }

  /** Joins in the place of a member that has stopped, through the others that it knew. */
  public void rejoin(Listener listener, Member former) {
    contacts.know(former.contacts.known());
    enter(listener, former.contacts);
  }

  private void enter(Listener listener, Contacts former) {
    linkActor.complete(
        system.actorOf(Props.create(LinkActor.class, address, links, listener), LinkActor.NAME));
    // The watch runs beside the heartbeats, so that links and the listener cannot hold it up.
    ActorRef watch =
        system.actorOf(
            Props.create(WatchActor.class, linkActor.join(), contacts)
                .withDispatcher(Cluster.get(system).settings().UseDispatcher()));
    system.getEventStream().subscribe(watch, ThisActorSystemQuarantinedEvent.class);
    Joiner started = new Joiner(Cluster.get(system), network.seeds(), former, this::warn);
    joiner = started;
    started.start();
    system.getWhenTerminated().whenComplete((terminated, failure) -> listener.lost(address));
  }

  /** A sentence for each seed that does not answer, with the likely cause. */
  public List<String> whyNotJoined() {
    Joiner current = joiner;
    return current == null ? List.of() : current.causes();
  }

  /** Tells the user of a wait. A cluster inside this JVM can only be slow, which is no news. */
  public void warn(String message) {
    if (!network.inOneJvm()) {
      System.getLogger("org.flatdevs.cluster").log(System.Logger.Level.WARNING, message);
    }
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
    Optional.ofNullable(joiner).ifPresent(Joiner::stop);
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
