package org.flatdevs.cluster.internal.caller;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.cluster.internal.wire.Protocol;

/**
 * Finds the nodes of a job that have fallen silent. A link can stall while its node still answers
 * Pekko's heartbeats, as when the node is short of memory. A node that is only busy returns an echo
 * at once.
 */
final class SilenceDetector {
  static final Duration PERIOD = Duration.ofSeconds(2);

  /** Calls are counted and not timed, so that a pause of the caller is not held against a node. */
  private static final int MOST_UNANSWERED = 30;

  private final Job job;
  private final Map<String, Integer> unanswered = new HashMap<>();
  private long calledAt = System.nanoTime();

  SilenceDetector(Job job) {
    this.job = job;
  }

  static String complaintAbout(String node) {
    return "The node " + node + " has not answered for a minute. It may be short of memory.";
  }

  void heardFrom(String node) {
    unanswered.remove(node);
  }

  /** Calls the roll if it is time to, and returns those that have missed too many calls. */
  List<String> silentAmong(Collection<String> nodes) {
    if (!job.inbox.isEmpty() || System.nanoTime() - calledAt < PERIOD.toNanos()) {
      return List.of();
    }
    calledAt = System.nanoTime();
    List<String> silent = new ArrayList<>();
    for (String node : nodes) {
      job.send(node, new Protocol.Echo());
      if (unanswered.merge(node, 1, Integer::sum) > MOST_UNANSWERED) {
        silent.add(node);
      }
    }
    return silent;
  }
}
