package org.flatdevs.cluster.internal.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.remote.UniqueAddress;
import org.apache.pekko.remote.artery.ThisActorSystemQuarantinedEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("slow")
@Timeout(180)
class MemberTest {
  /** A member that takes as many seconds over a message as its first byte says. */
  private static final class Probe implements Member.Listener, AutoCloseable {
    final Member member;
    final List<String> losses = new CopyOnWriteArrayList<>();

    private final BlockingQueue<String> news = new LinkedBlockingQueue<>();

    Probe(Network network) {
      member = new Member(network, true);
      member.join(this);
    }

    Probe joinedBy() throws InterruptedException {
      Probe other = new Probe(Network.LOOPBACK.joining(member.address()));
      await("up " + other.member.address());
      other.await("up " + other.member.address());
      return other;
    }

    /** Any loss also ends the wait, so that a failure is quick. */
    void await(String expected) throws InterruptedException {
      String next;
      do {
        next = news.take();
      } while (!next.equals(expected) && !next.equals("lost"));
    }

    UniqueAddress identity() {
      Cluster cluster = Cluster.get(member.system);
      return new UniqueAddress(cluster.selfAddress(), cluster.selfUniqueAddress().longUid());
    }

    void hearOfQuarantineBy(UniqueAddress sender) {
      member
          .system
          .getEventStream()
          .publish(new ThisActorSystemQuarantinedEvent(identity(), sender));
    }

    @Override
    public void received(String from, byte[] message) {
      try {
        TimeUnit.SECONDS.sleep(message[0]);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
      news.add("received");
    }

    @Override
    public void up(String other, boolean isNode) {
      news.add("up " + other);
    }

    @Override
    public void lost(String other) {
      losses.add(other);
      news.add("lost");
    }

    @Override
    public void close() {
      member.abort();
    }
  }

  @Test
  void aListenerThatBlocksForLongerThanDetectionTakesGetsNobodyDowned() throws Exception {
    try (Probe first = new Probe(Network.LOOPBACK);
        Probe second = first.joinedBy()) {
      first.member.send(second.member.address(), new byte[] {10});
      second.await("received");
      second.member.send(first.member.address(), new byte[] {0});
      first.await("received");

      assertThat(first.losses).isEmpty();
      assertThat(second.losses).isEmpty();
    }
  }

  @Test
  void onlyACurrentMembersQuarantineEndsAMember() throws Exception {
    try (Probe first = new Probe(Network.LOOPBACK);
        Probe second = first.joinedBy()) {
      UniqueAddress member = second.identity();
      first.hearOfQuarantineBy(new UniqueAddress(member.address(), member.uid() + 1));
      second.member.send(first.member.address(), new byte[] {0});
      first.await("received");
      assertThat(first.losses).isEmpty();

      first.hearOfQuarantineBy(member);
      first.await("lost");
      assertThat(first.losses).startsWith(first.member.address());
    }
  }
}
