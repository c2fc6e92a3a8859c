package org.flatdevs.cluster.internal.net;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pekko.actor.AbstractActorWithTimers;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.delivery.ProducerController;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.ClusterEvent;

/**
 * The actor of a member's links. It keeps a producer controller for each member that it sends to,
 * and a consumer controller for each that sends to it. To open a link it sends the other
 * switchboard the producer's address, again and again until the link is up.
 */
final class LinkActor extends AbstractActorWithTimers {
  static final String NAME = "switchboard";

  record Open(String to) {}

  record Forget(Address member) {}

  private enum Tick {
    INSTANCE
  }

  private final String self;
  private final Map<String, Link> links;
  private final Member.Listener listener;
  private final Cluster cluster = Cluster.get(getContext().getSystem());
  private final ActorRefResolver resolver =
      ActorRefResolver.get(Adapter.toTyped(getContext().getSystem()));
  private final Map<String, ActorRef<ProducerController.Command<byte[]>>> producers =
      new HashMap<>();

  /** By the producers that they serve. */
  private final Map<ActorRef<?>, ActorRef<?>> consumers = new HashMap<>();

  LinkActor(String self, Map<String, Link> links, Member.Listener listener) {
    this.self = self;
    this.links = links;
    this.listener = listener;
  }

  @Override
  public void preStart() {
    cluster.subscribe(
        getSelf(), ClusterEvent.initialStateAsEvents(), ClusterEvent.MemberEvent.class);
    getTimers().startTimerWithFixedDelay(Tick.INSTANCE, Tick.INSTANCE, Duration.ofMillis(500));
  }

  @Override
  public Receive createReceive() {
    return receiveBuilder()
        .match(ConsumerController.<byte[]>deliveryClass(), this::deliver)
        .match(ProducerController.<byte[]>requestNextClass(), this::allowOne)
        .match(Open.class, open -> open(open.to()))
        .match(String.class, this::accept)
        .match(Tick.class, tick -> producers.keySet().forEach(this::offer))
        .match(
            ClusterEvent.MemberUp.class,
            up ->
                listener.up(
                    HostPort.from(up.member().address()).toString(),
                    up.member().hasRole(Member.NODE)))
        .match(Forget.class, silent -> forget(silent.member()))
        .match(ClusterEvent.MemberLeft.class, left -> forget(left.member().address()))
        .match(ClusterEvent.MemberDowned.class, downed -> forget(downed.member().address()))
        .match(ClusterEvent.MemberRemoved.class, removed -> forget(removed.member().address()))
        .build();
  }

  private void open(String to) {
    if (!producers.containsKey(to)) {
      producers.put(
          to,
          Adapter.spawnAnonymous(
              getContext(),
              ProducerController.create(byte[].class, self + " " + to, Optional.empty())));
      producers.get(to).tell(new ProducerController.Start<>(Adapter.toTyped(getSelf())));
      offer(to);
    }
  }

  private void offer(String to) {
    Link link = links.get(to);
    if (link != null && !link.isEstablished()) {
      getContext()
          .actorSelection(HostPort.parse(to).toPekko() + "/user/" + NAME)
          .tell(resolver.toSerializationFormat(requireNonNull(producers.get(to))), getSelf());
    }
  }

  private void accept(String producerPath) {
    ActorRef<ProducerController.Command<byte[]>> producer = resolver.resolveActorRef(producerPath);
    if (!consumers.containsKey(producer)) {
      ActorRef<ConsumerController.Command<byte[]>> consumer =
          Adapter.spawnAnonymous(getContext(), ConsumerController.create());
      consumers.put(producer, consumer);
      consumer.tell(new ConsumerController.Start<>(Adapter.toTyped(getSelf())));
      consumer.tell(new ConsumerController.RegisterToProducerController<>(producer));
    }
  }

  private void allowOne(ProducerController.RequestNext<byte[]> request) {
    Link link = links.get(request.producerId().substring(self.length() + 1));
    if (link != null) {
      link.allowOne(request.sendNextTo());
    }
  }

  private void deliver(ConsumerController.Delivery<byte[]> delivery) {
    String from = delivery.producerId().substring(0, delivery.producerId().indexOf(' '));
    try {
      Link.unframe(delivery.message(), message -> listener.received(from, message));
    } catch (RuntimeException unreadable) {
      // A gap in a link cannot be mended, so the runs that use it must end.
      listener.lost(from);
    }
    delivery.confirmTo().tell(ConsumerController.confirmed());
  }

  private void forget(Address address) {
    String member = HostPort.from(address).toString();
    links.remove(member);
    Optional.ofNullable(producers.remove(member))
        .ifPresent(producer -> Adapter.stop(getContext(), producer));
    for (ActorRef<?> producer : List.copyOf(consumers.keySet())) {
      if (producer.path().address().equals(address)) {
        Adapter.stop(getContext(), consumers.remove(producer));
      }
    }
    listener.lost(member);
  }
}
