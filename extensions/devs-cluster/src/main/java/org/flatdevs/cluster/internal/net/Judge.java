package org.flatdevs.cluster.internal.net;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides what one member does about those that do not answer it. Ticks are counted and not timed,
 * so that its own pause is not held against them.
 *
 * <p>Only the larger side of a split downs the other. The smaller side writes the others off, which
 * ends its jobs with them, but keeps them as members until somebody asks to join. Two sides that
 * have downed each other drop each other's messages for good, and so could never meet again.
 */
final class Judge {
  static final Duration TICK = Duration.ofMillis(250);

  /** With the failure detector's deadline in pekko.conf, this is about 6 seconds of silence. */
  static final int TICKS_TO_DOWN = 10;

  /** Two seconds later, so that the larger side has decided. The manual promises 10 in all. */
  static final int TICKS_TO_WRITE_OFF = TICKS_TO_DOWN + 8;

  enum Phase {
    JOINING,
    UP,
    LEAVING,
    DOWN
  }

  /**
   * A member as this one sees it.
   *
   * @param id differs between two lives at one address
   */
  record Peer(HostPort address, long id, boolean isNode, Phase phase, boolean answers) {}

  interface Verdicts {
    void down(HostPort member);

    void writeOff(HostPort member);

    /** This member must start again, and join that one. */
    void yieldTo(HostPort member);
  }

  private static final Comparator<Peer> SENIORITY =
      Comparator.comparing((Peer peer) -> !peer.isNode())
          .thenComparing(peer -> peer.address().toString());

  private final Verdicts verdicts;
  private final Set<Long> writtenOff = new HashSet<>();
  private Map<Long, Integer> silentTicks = Map.of();
  private int ticksOnLargerSide;

  Judge(Verdicts verdicts) {
    this.verdicts = verdicts;
  }

  void tick(Peer self, List<Peer> others) {
    List<Peer> all = Stream.concat(Stream.of(self), others.stream()).toList();
    count(all);
    // After an outage the others come back one by one, so a fresh majority decides nothing.
    boolean decides = ticksOnLargerSide == TICKS_TO_DOWN;
    boolean mustGoOn = others.stream().anyMatch(this::waitsToJoin);
    List<Peer> living = others.stream().filter(peer -> peer.phase() != Phase.DOWN).toList();

    // Links to one that was written off have gaps. If it is back, the junior of the two must go.
    Optional<Peer> senior =
        living.stream()
            .filter(peer -> peer.answers() && isWrittenOff(peer))
            .filter(peer -> SENIORITY.compare(peer, self) < 0)
            .min(SENIORITY);
    if ((decides || mustGoOn) && senior.isPresent()) {
      verdicts.yieldTo(senior.get().address());
      return;
    }

    for (Peer peer : living) {
      int silence = silentTicks.getOrDefault(peer.id(), 0);
      if (isWrittenOff(peer) ? decides || mustGoOn : decides && silence >= TICKS_TO_DOWN) {
        verdicts.down(peer.address());
      } else if (silence >= TICKS_TO_WRITE_OFF && writtenOff.add(peer.id())) {
        verdicts.writeOff(peer.address());
      }
    }

    // To leave in good order takes the consent of every member.
    if (living.stream().anyMatch(this::isWrittenOff)) {
      all.stream()
          .filter(peer -> peer.phase() == Phase.LEAVING && peer.answers() && !isWrittenOff(peer))
          .forEach(peer -> verdicts.down(peer.address()));
    }
  }

  private void count(List<Peer> all) {
    Map<Long, Integer> counted = new HashMap<>();
    for (Peer peer : all) {
      counted.put(peer.id(), peer.answers() ? 0 : silentTicks.getOrDefault(peer.id(), 0) + 1);
    }
    silentTicks = counted;
    writtenOff.retainAll(counted.keySet());
    ticksOnLargerSide = isOnLargerSide(all) ? Math.min(ticksOnLargerSide + 1, TICKS_TO_DOWN) : 0;
  }

  private boolean isWrittenOff(Peer peer) {
    return writtenOff.contains(peer.id());
  }

  /** Pekko itself downs a member when a new one asks to join from the same address. */
  private boolean waitsToJoin(Peer peer) {
    return isWrittenOff(peer)
        ? peer.phase() == Phase.DOWN && !peer.answers()
        : peer.phase() == Phase.JOINING && peer.answers();
  }

  /**
   * A tie goes to the side with more nodes, and then to that with the senior member. Those that are
   * coming or going have no vote, since the two sides may disagree about them.
   */
  private static boolean isOnLargerSide(List<Peer> all) {
    List<Peer> voters = all.stream().filter(peer -> peer.phase() == Phase.UP).toList();
    int lead = lead(voters.stream());
    if (lead == 0) {
      lead = lead(voters.stream().filter(Peer::isNode));
    }
    return lead == 0 ? voters.stream().min(SENIORITY).map(Peer::answers).orElse(true) : lead > 0;
  }

  private static int lead(Stream<Peer> voters) {
    return voters.mapToInt(peer -> peer.answers() ? 1 : -1).sum();
  }
}
