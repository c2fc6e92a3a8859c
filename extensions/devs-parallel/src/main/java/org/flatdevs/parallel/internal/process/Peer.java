package org.flatdevs.parallel.internal.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The peer-to-peer protocol. Each cycle has two exchanges, in which every peer sends every other
 * one signal:
 *
 * <ol>
 *   <li>Each announces its next time, and takes the least of them all.
 *   <li>Each that is due then runs its outputs. All send their batches, and make their transitions.
 * </ol>
 */
final class Peer extends LogicalProcess {
  private enum Stage {
    RESTING,
    ANNOUNCED,
    EXCHANGING,
    FAILED
  }

  /** What has come from each peer. One may be an exchange ahead of this. */
  private final List<Deque<Signal>> queues;

  private Stage stage = Stage.RESTING;
  private Stamp cycle = Stamp.BEFORE;
  private boolean fired;
  private int silent;
  private long controlMessages;
  private long exchangeMessages;

  Peer(Partition partition, Transport transport, RunParameters parameters) {
    super(partition, transport, parameters);
    queues =
        Stream.<Deque<Signal>>generate(ArrayDeque::new).limit(parameters.partitions()).toList();
    silent = parameters.partitions() - 1;
  }

  @Override
  void accept(Signal signal) {
    Deque<Signal> queue =
        queues.get(
            signal instanceof Signal.Batch batch
                ? batch.from()
                : ((Signal.Announcement) signal).from());
    silent -= queue.isEmpty() ? 1 : 0;
    queue.add(signal);
  }

  @Override
  boolean work() {
    return switch (stage) {
      case RESTING -> !isTooFarAhead() && announce();
      case ANNOUNCED -> silent == 0 && fire();
      case EXCHANGING -> silent == 0 && transit();
      case FAILED -> false;
    };
  }

  private boolean announce() {
    Signal next = new Signal.Announcement(self, partition.kernel.next());
    for (int peer = 0; peer < queues.size(); peer++) {
      if (peer != self) {
        transport.send(peer, next);
      }
    }
    stage = Stage.ANNOUNCED;
    return true;
  }

  private boolean fire() {
    long next = partition.kernel.next();
    for (Deque<Signal> queue : queues) {
      next =
          queue.peek() instanceof Signal.Announcement other ? Math.min(next, other.next()) : next;
    }
    cycle = cursor.cycleAt(next);
    if (!isAllowed(cycle)) {
      return false;
    }
    takeRound();
    fired = partition.kernel.next() == next;
    Map<Integer, List<Mail>> mail = Mail.sort(begin(cycle));
    for (int peer = 0; peer < queues.size(); peer++) {
      if (mail.containsKey(peer)) {
        post(peer, cycle, new Signal.Batch(self, mail.get(peer), false));
      } else if (peer != self) {
        transport.send(peer, new Signal.Batch(self, List.of(), partition.hasFailed()));
      }
    }
    // The paper's (%, t); and if it fired, (@, t) and (y, t).
    controlMessages += fired ? 3 : 1;
    stage = Stage.EXCHANGING;
    return true;
  }

  private boolean transit() {
    List<Mail> mail = new ArrayList<>(0);
    boolean failed = partition.hasFailed();
    for (Signal signal : takeRound()) {
      Signal.Batch batch = (Signal.Batch) signal;
      failed |= batch.failed();
      if (mail.addAll(batch.mail())) {
        noteReceipt(batch.from());
      }
    }
    if (fired || !mail.isEmpty()) {
      if (!failed) {
        partition.receive(cycle.tick(), mail);
        partition.transition(cycle.tick());
      }
      // The paper's (*, t); and if there was input, (x, t).
      controlMessages += mail.isEmpty() ? 1 : 2;
      end(cycle);
    }
    cursor = cycle.successor();
    stage = failed || partition.hasFailed() ? Stage.FAILED : Stage.RESTING;
    return true;
  }

  private List<Signal> takeRound() {
    List<Signal> round = new ArrayList<>(queues.size() - 1);
    for (Deque<Signal> queue : queues) {
      if (!queue.isEmpty()) {
        round.add(queue.remove());
        silent += queue.isEmpty() ? 1 : 0;
      }
    }
    exchangeMessages += round.size();
    return round;
  }

  @Override
  Stamp earliest() {
    return stage == Stage.FAILED
        ? Stamp.END
        : stage == Stage.EXCHANGING && fired ? cycle : ownNext();
  }

  @Override
  void finish(Stamp through, Map<String, Long> counts) {
    counts.put("local control messages", controlMessages);
    counts.put("exchange messages", exchangeMessages);
  }
}
