package org.flatdevs.parallel.internal.process;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** The mail that a partition keeps until its next exchange with the others. */
final class OutgoingMail {
  private record Kept(Stamp cycle, Mail mail) {}

  private final List<List<Kept>> byPartition;
  private Stamp earliest = Stamp.END;

  OutgoingMail(int partitions) {
    byPartition = Stream.<List<Kept>>generate(ArrayList::new).limit(partitions).toList();
  }

  void add(Stamp cycle, List<Mail> mail) {
    for (int i = 0; i < mail.size(); i++) {
      byPartition.get(mail.get(i).partition()).add(new Kept(cycle, mail.get(i)));
      earliest = earliest.min(cycle);
    }
  }

  /** The first cycle for which any mail is kept. */
  Stamp earliest() {
    return earliest;
  }

  /** Gives each of some partitions its batch, which may be empty, and keeps nothing. */
  void takeAll(BitSet partitions, ObjIntConsumer<MailBatch> sender) {
    for (int to = partitions.nextSetBit(0); to >= 0; to = partitions.nextSetBit(to + 1)) {
      List<Kept> kept = byPartition.get(to);
      kept.sort((one, other) -> one.cycle.compareTo(other.cycle));
      MailBatch batch = MailBatch.ofSize(kept.size());
      for (int i = 0; i < kept.size(); i++) {
        batch.set(i, kept.get(i).cycle, kept.get(i).mail);
      }
      kept.clear();
      sender.accept(batch, to);
    }
    earliest = Stamp.END;
  }
}
