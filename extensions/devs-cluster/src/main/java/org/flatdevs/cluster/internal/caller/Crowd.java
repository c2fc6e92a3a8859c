package org.flatdevs.cluster.internal.caller;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.flatdevs.EngineException;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.internal.kernel.Clock;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one partitioned run. If one fails, whatever the caller was waiting for ends in an
 * error.
 */
final class Crowd {
  final Job job;
  final List<String> nodes;

  private final Clock clock;
  private final RollCall rollCall;
  private long completeTick = -1;
  private @Nullable EngineException failure;

  Crowd(Job job, int size, Clock clock) {
    this.job = job;
    this.clock = clock;
    rollCall = new RollCall(job);
    nodes = job.caller.awaitNodes(size);
  }

  void noteComplete(long tick) {
    completeTick = tick;
  }

  boolean hasFailed() {
    return failure != null;
  }

  void send(int partition, Object body) {
    if (failure != null) {
      throw failure;
    }
    job.send(nodes.get(partition), body);
  }

  <T> T ask(int partition, Object request, Class<T> type) {
    send(partition, request);
    return replies(List.of(partition), type).get(0);
  }

  /** One reply from each of some partitions, in their order. */
  <T> List<T> replies(List<Integer> partitions, Class<T> type) {
    Map<String, T> heard = new HashMap<>();
    while (heard.size() < partitions.size()) {
      await();
      Job.Heard next = poll();
      if (next != null && type.isInstance(next.body())) {
        heard.put(next.node(), type.cast(next.body()));
      }
    }
    return partitions.stream()
        .map(partition -> requireNonNull(heard.get(nodes.get(partition))))
        .toList();
  }

  /**
   * Waits for a few milliseconds at most. As on the other engines, an interruption does not end a
   * run.
   */
  void await() {
    boolean interrupted = Thread.interrupted();
    try {
      Optional.ofNullable(job.inbox.poll(5, TimeUnit.MILLISECONDS)).ifPresent(job.inbox::addFirst);
    } catch (InterruptedException later) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    rollCall.silentAmong(nodes).forEach(node -> fail(RollCall.complaintAbout(node)));
  }

  Job.@Nullable Heard poll() {
    Job.Heard next = job.inbox.poll();
    if (next != null) {
      rollCall.heardFrom(next.node());
    }
    if (next != null && next.body() == Job.Change.LOST && nodes.contains(next.node())) {
      fail("The node " + next.node() + " was lost or cut off.");
    } else if (next != null && next.body() instanceof Protocol.Failure failed) {
      fail("The node " + next.node() + " failed: " + failed.cause().replaceFirst("\\.?$", "."));
    }
    if (failure != null) {
      throw failure;
    }
    return next;
  }

  private void fail(String cause) {
    if (failure == null) {
      failure =
          new EngineException(
              cause
                  + (completeTick < 0
                      ? " No instant was complete."
                      : " The last complete instant is time " + clock.toTime(completeTick) + "."));
    }
  }
}
