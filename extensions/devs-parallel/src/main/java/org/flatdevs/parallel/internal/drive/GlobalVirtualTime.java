package org.flatdevs.parallel.internal.drive;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.parallel.internal.process.CycleResult;
import org.flatdevs.parallel.internal.process.CycleResults;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.process.Stamp;

/**
 * Finds the global virtual time from the partitions' reports, with no need to stop them. It is the
 * least of each partition's earliest cycle, and of each posting that its sender has reported and
 * its receiver has not. All work before it is final.
 */
final class GlobalVirtualTime {
  /** The postings from one partition to another. */
  private static final class Channel {
    final Deque<Stamp> unreceived = new ArrayDeque<>(2);
    long settled;
  }

  private final Stamp[] earliest;
  private final long[][] received;
  private final List<Map<Integer, Channel>> channelsTo;
  private final CycleResults[] work;

  /** How many postings are on their way for each cycle. */
  private final NavigableMap<Stamp, Integer> inFlight = new TreeMap<>();

  GlobalVirtualTime(Stamp[] earliest) {
    this.earliest = earliest;
    received = new long[earliest.length][];
    Arrays.fill(received, new long[earliest.length]);
    channelsTo =
        Stream.<Map<Integer, Channel>>generate(HashMap::new).limit(earliest.length).toList();
    work = Stream.generate(CycleResults::new).limit(earliest.length).toArray(CycleResults[]::new);
  }

  void add(Signal.Progress report) {
    int from = report.from();
    work[from].dropFrom(report.undoneFrom());
    work[from].addAll(report.work());
    earliest[from] = report.earliest();
    received[from] = report.received();
    for (Signal.Posting posting : report.posted()) {
      Channel channel = channelsTo.get(posting.to()).computeIfAbsent(from, sender -> new Channel());
      channel.unreceived.add(posting.stamp());
      inFlight.merge(posting.stamp(), 1, Integer::sum);
      settle(channel, received[posting.to()][from]);
    }
    channelsTo.get(from).forEach((sender, channel) -> settle(channel, report.received()[sender]));
  }

  private void settle(Channel channel, long count) {
    for (; channel.settled < count && !channel.unreceived.isEmpty(); channel.settled++) {
      inFlight.computeIfPresent(
          channel.unreceived.remove(), (stamp, waiting) -> waiting == 1 ? null : waiting - 1);
    }
  }

  Stamp virtualTime() {
    Stamp least = inFlight.isEmpty() ? Stamp.END : inFlight.firstKey();
    for (Stamp stamp : earliest) {
      least = least.min(stamp);
    }
    return least;
  }

  /** The first cycle for which there is work to take. */
  Stamp firstCycle() {
    Stamp first = Stamp.END;
    for (CycleResults held : work) {
      first = first.min(held.firstCycle());
    }
    return first;
  }

  /** Moves a cycle's work into a total, and into a list if it has more to tell than counts. */
  void take(Stamp cycle, Counts total, List<CycleResult> results) {
    for (CycleResults held : work) {
      held.take(cycle, total, results);
    }
  }
}
