package org.flatdevs.cluster.internal.net;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.MemberStatus;

/**
 * Chooses whom a member asks to join, and says why they do not answer. It has a thread of its own
 * until the member is in, since look-ups and connections block.
 */
final class Joiner {
  private static final Duration ROUND = Duration.ofSeconds(2);

  /** A seed that listens may only be slow to start, so it is not blamed at once. */
  private static final Duration WAIT_FOR_LISTENER = Duration.ofSeconds(4);

  /** Longer, since the others must first remove this member's last life. */
  private static final Duration WAIT_TO_REJOIN = Duration.ofSeconds(10);

  private static final Duration WAIT_BEFORE_FOUNDING_AGAIN = Duration.ofSeconds(30);

  /** After an outage, TCP may hold back a live member's answer for two minutes. */
  private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(150);

  private final Cluster cluster;
  private final HostPort own;
  private final List<HostPort> seeds;
  private final Contacts former;
  private final Consumer<String> complaints;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Map<HostPort, SeedState> states = new HashMap<>();
  private final long start = System.nanoTime();
  private List<HostPort> asked = List.of();
  private volatile List<String> causes = List.of();

  /**
   * @param seeds as the user gave them. With none, or with itself first, a member may found a
   *     cluster
   * @param former those of its last life
   */
  Joiner(Cluster cluster, List<HostPort> seeds, Contacts former, Consumer<String> complaints) {
    this.cluster = cluster;
    own = HostPort.from(cluster.selfAddress());
    this.seeds = seeds.isEmpty() ? List.of(own) : seeds;
    this.former = former;
    this.complaints = complaints;
  }

  void start() {
    Thread thread = new Thread(this::run, "flatdevs-join");
    thread.setDaemon(true);
    thread.start();
  }

  void stop() {
    stopped.countDown();
  }

  /** A sentence for each that did not answer when it was last tried. */
  List<String> causes() {
    return causes;
  }

  private void run() {
    try {
      while (isOutside()) {
        ask(choose());
        if (!stopped.await(ROUND.toMillis(), TimeUnit.MILLISECONDS)) {
          examine();
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    causes = List.of();
  }

  /** Pekko calls a member removed until it is let in. */
  private boolean isOutside() {
    return stopped.getCount() > 0
        && !cluster.isTerminated()
        && cluster.selfMember().status().equals(MemberStatus.removed());
  }

  /** Pekko lets a member that is first in its own list found a cluster if the rest are silent. */
  private List<HostPort> choose() {
    Optional<HostPort> preferred = former.preferred();
    if (preferred.isPresent() && !isClosed(preferred.get()) && !hasWaited(WAIT_TO_REJOIN)) {
      return List.of(preferred.get());
    }
    return Stream.concat(
            Stream.ofNullable(mayFound() ? own : null),
            others().flatMap(other -> other.forPekko().stream()))
        .distinct()
        .toList();
  }

  /** A founder that starts again while its cluster lives would split that for good. */
  private boolean mayFound() {
    boolean someListen = states.containsValue(SeedState.LISTENING);
    return isOwn(seeds.get(0))
        && (former.known().stream().allMatch(this::isClosed)
            || hasWaited(someListen ? LONGEST_BACK_OFF : WAIT_BEFORE_FOUNDING_AGAIN));
  }

  private void ask(List<HostPort> chosen) {
    if (!chosen.equals(asked)) {
      asked = chosen;
      cluster.joinSeedNodes(chosen.stream().map(HostPort::toPekko).toList());
    }
  }

  private void examine() {
    boolean blamesListeners =
        hasWaited(former.known().isEmpty() ? WAIT_FOR_LISTENER : WAIT_TO_REJOIN);
    for (HostPort other : others().toList()) {
      if (!isOutside()) {
        return;
      }
      SeedState state = SeedState.of(other);
      if (state == SeedState.LISTENING && !blamesListeners) {
        states.remove(other);
      } else if (states.put(other, state) != state && isOutside()) {
        complaints.accept(state.explain(other, own) + " Still trying.");
      }
    }
    causes =
        others()
            .flatMap(
                other -> Stream.ofNullable(states.get(other)).map(is -> is.explain(other, own)))
            .toList();
  }

  private Stream<HostPort> others() {
    return Stream.concat(seeds.stream(), former.known().stream())
        .distinct()
        .filter(other -> !isOwn(other));
  }

  private boolean isOwn(HostPort address) {
    return address.forPekko().equals(Optional.of(own));
  }

  private boolean isClosed(HostPort address) {
    return states.get(address) == SeedState.CLOSED;
  }

  private boolean hasWaited(Duration time) {
    return System.nanoTime() - start >= time.toNanos();
  }
}
