package org.flatdevs.parallel.internal.process;

import java.util.List;
import java.util.PriorityQueue;

/** The mail that a partition has yet to deliver, if it never goes back. */
final class IncomingMail {
  /** How far one batch has been delivered. */
  private static final class Position implements Comparable<Position> {
    final MailBatch batch;
    final long number;
    int taken;
    Stamp next;

    Position(MailBatch batch, long number) {
      this.batch = batch;
      this.number = number;
      next = batch.cycleOf(0);
    }

    @Override
    public int compareTo(Position other) {
      int order = next.compareTo(other.next);
      return order != 0 ? order : Long.compare(number, other.number);
    }
  }

  private final int partition;
  private final PriorityQueue<Position> batches = new PriorityQueue<>();
  private long added;
  private Stamp next = Stamp.END;

  IncomingMail(int partition) {
    this.partition = partition;
  }

  /** Takes a batch that is not empty. */
  void add(MailBatch batch) {
    batches.add(new Position(batch, added++));
    next = batches.element().next;
  }

  /** The first cycle that has mail. */
  Stamp next() {
    return next;
  }

  /** Moves the mail of a cycle, before which there is none, into a list. */
  void take(Stamp cycle, List<Mail> mail) {
    while (next.equals(cycle)) {
      Position first = batches.remove();
      mail.add(first.batch.get(first.taken++, partition));
      if (first.taken < first.batch.size()) {
        first.next = first.batch.cycleOf(first.taken);
        batches.add(first);
      }
      next = batches.isEmpty() ? Stamp.END : batches.element().next;
    }
  }
}
