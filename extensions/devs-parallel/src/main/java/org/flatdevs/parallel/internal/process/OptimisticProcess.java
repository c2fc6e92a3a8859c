package org.flatdevs.parallel.internal.process;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.state.Histories;

/**
 * Time Warp. The partition runs its next cycle without waiting, and keeps what it takes to undo it.
 * Mail for a cycle that has already run is a straggler: the partition goes back to that cycle, and
 * cancels what it sent after it. The cycle's own outputs stand, since they did not depend on its
 * input.
 *
 * <p>In the risk-free form, mail is held until the floor reaches its cycle, so none is ever
 * cancelled.
 */
final class OptimisticProcess extends LogicalProcess {
  private record Before(int model, long last, long next, Histories.Version state) {}

  private record Done(Stamp stamp, Stamp cursorBefore, List<Before> models) {}

  private record Outgoing(int to, Signal.Letters letters) {}

  private final Histories histories;
  private final Inbox inbox = new Inbox();
  private final Deque<Done> done = new ArrayDeque<>();

  /** The letters of the cycles that may yet be undone, which are sent unless this is risk-free. */
  private final Deque<Outgoing> outgoing = new ArrayDeque<>();

  private final boolean holdsMail;

  /** The latest cycle whose letters stand, so that running it again must not repeat them. */
  private Stamp firedThrough = Stamp.BEFORE;

  private long cyclesRun;
  private long cyclesUndone;
  private long rollbacks;
  private long antiMessages;

  OptimisticProcess(Partition partition, Transport transport, Orders orders) {
    super(partition, transport, orders);
    histories = requireNonNull(partition.histories);
    holdsMail = orders.algorithm() == Algorithm.RISK_FREE;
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
              histories.current(model)));
    }
    done.add(new Done(cycle, cursor, models));
    partition.transition(cycle.tick());
    end(cycle);
    cyclesRun++;
    if (holdsMail) {
      report();
    }
    return true;
  }

  private void send(Outgoing next) {
    outgoing.add(next);
    if (!holdsMail) {
      post(next.to, next.letters.stamp(), next.letters);
    }
  }

  /** Drops what can no longer be undone. Returns whether that let held mail go. */
  private boolean collectFossils() {
    while (!done.isEmpty() && done.getFirst().stamp.isBefore(floor)) {
      done.removeFirst();
    }
    inbox.dropBefore(floor);
    boolean released = false;
    while (!outgoing.isEmpty() && !floor.isBefore(outgoing.getFirst().letters.stamp())) {
      Outgoing certain = outgoing.removeFirst();
      if (holdsMail) {
        post(certain.to, certain.letters.stamp(), certain.letters);
        released = true;
      }
    }
    if (released) {
      report();
    }
    return released;
  }

  private void rollBackTo(Stamp cycle) {
    rollbacks += undoFrom(cycle) ? 1 : 0;
    firedThrough = firedThrough.min(cycle);
    Map<Integer, Stamp> cancelled = new TreeMap<>();
    while (!outgoing.isEmpty() && cycle.isBefore(outgoing.getLast().letters.stamp())) {
      Outgoing wrong = outgoing.removeLast();
      cancelled.put(wrong.to, wrong.letters.stamp());
    }
    if (!holdsMail) {
      cancelled.forEach((to, from) -> post(to, from, new Signal.Cancellation(self, from)));
      antiMessages += cancelled.size();
    }
  }

  private boolean undoFrom(Stamp cycle) {
    boolean any = false;
    while (!done.isEmpty() && !done.getLast().stamp.isBefore(cycle)) {
      Done latest = done.removeLast();
      partition.abandon();
      for (Before before : latest.models) {
        histories.moveTo(before.model, before.state);
        partition.kernel.set(before.model, before.last, before.next);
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
    return holdsMail && !outgoing.isEmpty()
        ? nextCycle().min(outgoing.getFirst().letters.stamp())
        : nextCycle();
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
