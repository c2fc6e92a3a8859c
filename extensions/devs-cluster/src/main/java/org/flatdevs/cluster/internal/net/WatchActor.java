package org.flatdevs.cluster.internal.net;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.AbstractActorWithTimers;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.Identify;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.remote.UniqueAddress;
import org.apache.pekko.remote.artery.ThisActorSystemQuarantinedEvent;

/**
 * Shows a {@link Judge} what this member's own failure detector says, and carries out its verdicts.
 * What others say of a member counts for nothing, since they may just have woken from a pause.
 */
final class WatchActor extends AbstractActorWithTimers implements Judge.Verdicts {
  private static final Map<MemberStatus, Judge.Phase> PHASES =
      Map.of(
          MemberStatus.joining(), Judge.Phase.JOINING,
          MemberStatus.weaklyUp(), Judge.Phase.JOINING,
          MemberStatus.up(), Judge.Phase.UP,
          MemberStatus.leaving(), Judge.Phase.LEAVING,
          MemberStatus.exiting(), Judge.Phase.LEAVING);

  private static final int TICKS_BETWEEN_KNOCKS = 4;

  private enum Tick {
    INSTANCE
  }

  private final Cluster cluster = Cluster.get(getContext().getSystem());
  private final Judge judge = new Judge(this);
  private final ActorRef linkActor;
  private final Contacts contacts;
  private long ticks;

  WatchActor(ActorRef linkActor, Contacts contacts) {
    this.linkActor = linkActor;
    this.contacts = contacts;
  }

  @Override
  public void preStart() {
    getTimers().startTimerWithFixedDelay(Tick.INSTANCE, Tick.INSTANCE, Judge.TICK);
  }

  @Override
  public Receive createReceive() {
    return receiveBuilder()
        .match(Tick.class, tick -> look())
        .match(ThisActorSystemQuarantinedEvent.class, notice -> shunnedBy(notice.remoteAddress()))
        .build();
  }

  private void look() {
    List<Judge.Peer> others = members();
    Judge.Peer self =
        others.stream()
            .filter(peer -> peer.id() == cluster.selfUniqueAddress().longUid())
            .findAny()
            .orElse(null);
    if (self == null || self.phase() == Judge.Phase.DOWN) {
      return;
    }
    others.remove(self);
    contacts.know(others.stream().map(Judge.Peer::address).toList());
    judge.tick(self, others);
    if (++ticks % TICKS_BETWEEN_KNOCKS == 0) {
      others.stream()
          .filter(peer -> !peer.answers() && peer.phase() != Judge.Phase.DOWN)
          .forEach(this::knock);
    }
  }

  private List<Judge.Peer> members() {
    List<Judge.Peer> peers = new ArrayList<>();
    for (org.apache.pekko.cluster.Member member : cluster.state().getMembers()) {
      peers.add(
          new Judge.Peer(
              HostPort.from(member.address()),
              member.uniqueAddress().longUid(),
              member.hasRole(Member.NODE),
              PHASES.getOrDefault(member.status(), Judge.Phase.DOWN),
              cluster.failureDetector().isAvailable(member.address())));
    }
    return peers;
  }

  /** One that has given this member up says so in answer to any message but a heartbeat. */
  private void knock(Judge.Peer peer) {
    getContext()
        .actorSelection(peer.address().toPekko() + "/user")
        .tell(new Identify(""), getSelf());
  }

  private void shunnedBy(UniqueAddress sender) {
    HostPort address = HostPort.from(sender.address());
    if (members().stream()
        .filter(peer -> peer.phase() != Judge.Phase.DOWN)
        .anyMatch(peer -> peer.id() == sender.uid() && peer.address().equals(address))) {
      yieldTo(address);
    }
  }

  @Override
  public void down(HostPort member) {
    cluster.down(member.toPekko());
  }

  @Override
  public void writeOff(HostPort member) {
    linkActor.tell(new LinkActor.Forget(member.toPekko()), getSelf());
  }

  /** The link actor hears of the downing, and tells the listener. */
  @Override
  public void yieldTo(HostPort member) {
    contacts.prefer(member);
    cluster.down(cluster.selfAddress());
    getContext().stop(getSelf());
  }
}
