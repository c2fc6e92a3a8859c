package org.flatdevs.parallel.internal.process;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * Time Warp. The partition runs its next cycle without waiting, and keeps what it takes to undo it.
 * Mail for a cycle that has already run is a straggler: the partition goes back to that cycle, and
 * cancels what it sent after it. The cycle's own outputs stand, since they did not depend on its
 * input.
 *
 * <p>In the risk-free form, mail is held until the floor reaches its cycle, so none is ever
 * cancelled. A message that can change is held in both forms, since going back may rewrite it.
 */
final class OptimisticProcess extends LogicalProcess {
  private record Before(int model, long last, long next, StateVersions.Version state) {}

  private record Done(Stamp stamp, Stamp cursorBefore, long messagesBefore, List<Before> models) {}

  private record Outgoing(int to, Signal.Letters letters) {}

  private final StateVersions versions;
  private final PendingMail inbox = new PendingMail();
  private final Deque<Done> done = new ArrayDeque<>();

  // The letters of the cycles that may yet be undone.
  private final Deque<Outgoing> sent = new ArrayDeque<>();
  private final Deque<Outgoing> held = new ArrayDeque<>();

  private final @Nullable MessageWatch messages;
  private final boolean isRiskFree;

  /** The latest cycle whose letters stand, so that running it again must not repeat them. */
  private Stamp firedThrough = Stamp.BEFORE;

  private long cyclesRun;
  private long cyclesUndone;
  private long rollbacks;
  private long antiMessages;

  OptimisticProcess(Partition partition, Transport transport, RunParameters parameters) {
    super(partition, transport, parameters);
    versions = requireNonNull(partition.versions);
    isRiskFree = parameters.algorithm() == Algorithm.RISK_FREE;
    messages = partition.messages;
    if (messages != null) {
      messages.earlierStates =
          () ->
              done.stream()
                  .flatMap(cycle -> cycle.models.stream())
                  .flatMap(before -> before.state.state.objects());
    }
  }

  @Override
  void accept(Signal signal) {
    if (signal instanceof Signal.Letters letters) {
      rollBackTo(letters.stamp());
      inbox.add(letters);
      noteReceipt(letters.from());
    } else if (signal instanceof Signal.Cancellation cancellation) {
      rollBackTo(cancellation.stamp());
      inbox.cancel(cancellation.from(), cancellation.stamp());
      noteReceipt(cancellation.from());
    }
  }

  @Override
  boolean work() {
    boolean released = collectFossils();
    Stamp cycle = nextCycle();
    if (!isAllowed(cycle) || isTooFarAhead()) {
      return released;
    }
    long messagesBefore = messages == null ? 0 : messages.mark();
    List<Mail> mail = begin(cycle);
    if (firedThrough.isBefore(cycle) && !partition.hasFailed()) {
      firedThrough = cycle;
      if (!mail.isEmpty()) {
        Mail.sort(mail)
            .forEach((to, some) -> send(new Outgoing(to, new Signal.Letters(self, cycle, some))));
      }
    }
    partition.receive(cycle.tick(), inbox.mailOf(cycle));
    List<Before> models = new ArrayList<>(partition.active.size());
    for (int i = 0; i < partition.active.size(); i++) {
      int model = partition.active.get(i);
      models.add(
          new Before(
              model,
              partition.kernel.lastOf(model),
              partition.kernel.nextOf(model),
              versions.current(model)));
    }
    done.add(new Done(cycle, cursor, messagesBefore, models));
    partition.transition(cycle.tick());
    end(cycle);
    cyclesRun++;
    if (isRiskFree || !held.isEmpty()) {
      report();
    }
    return true;
  }

  private void send(Outgoing next) {
    if (isRiskFree
        || (messages != null
            && next.letters.mail().stream().map(Mail::message).anyMatch(messages::isWatched))) {
      held.add(next);
    } else {
      sent.add(next);
      post(next.to, next.letters.stamp(), next.letters);
    }
  }

  /** Drops what can no longer be undone. Returns whether that let held mail go. */
  private boolean collectFossils() {
    while (!done.isEmpty() && done.getFirst().stamp.isBefore(floor)) {
      done.removeFirst();
    }
    inbox.dropBefore(floor);
    while (isCertain(sent)) {
      sent.removeFirst();
    }
    boolean released = isCertain(held);
    while (isCertain(held)) {
      Outgoing certain = held.removeFirst();
      post(certain.to, certain.letters.stamp(), certain.letters);
    }
    if (released) {
      report();
    }
    return released;
  }

  private boolean isCertain(Deque<Outgoing> letters) {
    return !letters.isEmpty() && !floor.isBefore(letters.getFirst().letters.stamp());
  }

  private void rollBackTo(Stamp cycle) {
    rollbacks += undoFrom(cycle) ? 1 : 0;
    firedThrough = firedThrough.min(cycle);
    Map<Integer, Stamp> cancelled = new TreeMap<>();
    while (!held.isEmpty() && cycle.isBefore(held.getLast().letters.stamp())) {
      held.removeLast();
    }
    while (!sent.isEmpty() && cycle.isBefore(sent.getLast().letters.stamp())) {
      Outgoing wrong = sent.removeLast();
      cancelled.put(wrong.to, wrong.letters.stamp());
    }
    cancelled.forEach((to, from) -> post(to, from, new Signal.Cancellation(self, from)));
    antiMessages += cancelled.size();
  }

  private boolean undoFrom(Stamp cycle) {
    boolean any = false;
    while (!done.isEmpty() && !done.getLast().stamp.isBefore(cycle)) {
      Done latest = done.removeLast();
      partition.abandon();
      for (Before before : latest.models) {
        versions.moveTo(before.model, before.state);
        partition.kernel.set(before.model, before.last, before.next);
      }
      if (messages != null) {
        messages.dropSince(latest.messagesBefore);
      }
      cursor = latest.cursorBefore;
      undo(latest.stamp);
      cyclesUndone++;
      any = true;
    }
    return any;
  }

  /** A fault stops the partition until it is undone, or until the caller finds that it stands. */
  private Stamp nextCycle() {
    return partition.hasFailed() ? Stamp.END : ownNext().min(inbox.next(cursor));
  }

  @Override
  Stamp earliest() {
    return held.isEmpty() ? nextCycle() : nextCycle().min(held.getFirst().letters.stamp());
  }

  @Override
  void finish(Stamp through, Map<String, Long> counts) {
    undoFrom(through.successor());
    counts.put("cycles run", cyclesRun);
    counts.put("cycles undone", cyclesUndone);
    counts.put("rollbacks", rollbacks);
    counts.put("anti-messages", antiMessages);
  }
}
