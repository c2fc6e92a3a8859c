package org.flatdevs.parallel.internal.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flatdevs.parallel.internal.split.Algorithm;

/**
 * One partition during one run. A subclass decides when a cycle may run. This class answers the
 * caller, and tells it what has been done. The caller is not on the path of a cycle: it only holds
 * back a partition that gets too far ahead of the observers.
 */
public abstract sealed class LogicalProcess permits Peer, ConservativeProcess, OptimisticProcess {
  final Partition partition;
  final Transport transport;
  final RunParameters parameters;
  final int self;

  /** The first cycle that this partition has not run or passed over. */
  Stamp cursor;

  Stamp floor;
  Stamp limit;

  private final Deque<Stamp> unreported = new ArrayDeque<>();
  private final long[] received;

  private final int cyclesAReport;

  private final CycleResults work = new CycleResults();
  private List<Signal.Posting> posted = new ArrayList<>();
  private Stamp undoneFrom = Stamp.END;
  private Stamp begun = Stamp.BEFORE;
  private boolean hasNews;
  private boolean halted;
  private boolean finished;

  LogicalProcess(Partition partition, Transport transport, RunParameters parameters) {
    this.partition = partition;
    this.transport = transport;
    this.parameters = parameters;
    self = partition.part.number();
    received = new long[parameters.partitions()];
    int quarter = (parameters.cyclesAhead() - 1) / 4 + 1;
    // Only a conservative process gains nothing from a fresh GVT.
    cyclesAReport =
        parameters.algorithm() == Algorithm.CONSERVATIVE ? quarter : Math.min(quarter, 64);
    cursor = parameters.first();
    floor = parameters.first();
    limit = Stamp.endOf(parameters.limit());
  }

  /** Takes a signal from another process. */
  abstract void accept(Signal signal);

  /** Does one piece of work if it can, and tells whether it did. */
  abstract boolean work();

  /** The first cycle that it may still run, unless more mail comes. */
  abstract Stamp earliest();

  /** Ends the run with nothing done after a cycle, and adds the algorithm's own counts. */
  abstract void finish(Stamp through, Map<String, Long> counts);

  /**
   * Reads the waiting signals and does one piece of work. Returns false if there was nothing to do.
   */
  public final boolean advance() {
    // Once it has finished, the next signal may belong to the next run, and must stay unread.
    while (!finished) {
      Signal signal = transport.poll();
      if (signal == null) {
        break;
      }
      obey(signal);
    }
    if (finished || !work()) {
      return false;
    }
    if (work.size() >= cyclesAReport) {
      report();
    }
    return true;
  }

  public final boolean isFinished() {
    return finished;
  }

  /**
   * Tells the caller any news. It must be called soon after {@link #advance} has returned false.
   */
  public final void report() {
    if (hasNews && !finished) {
      transport.send(
          parameters.partitions(),
          new Signal.Progress(
              self, undoneFrom, work.takeAll(), earliest(), posted, received.clone()));
      posted = new ArrayList<>();
      undoneFrom = Stamp.END;
      hasNews = false;
    }
  }

  private void obey(Signal signal) {
    if (signal instanceof Signal.Floor raised) {
      floor = raised.stamp();
      while (!unreported.isEmpty() && unreported.getFirst().isBefore(floor)) {
        unreported.removeFirst();
      }
    } else if (signal instanceof Signal.Halt) {
      halted = true;
      transport.send(
          parameters.partitions(),
          new Signal.Reached(parameters.algorithm().rollsBack() ? Stamp.BEFORE : begun));
    } else if (signal instanceof Signal.Limit last) {
      halted = false;
      limit = last.stamp();
    } else if (signal instanceof Signal.Finish end) {
      Map<String, Long> counts = new TreeMap<>();
      finish(end.through(), counts);
      if (partition.versions != null) {
        counts.put("transitions restored", partition.versions.takeReused());
        partition.versions.forget();
      }
      finished = true;
      transport.send(
          parameters.partitions(), new Signal.Finished(self, partition.kernel.next(), counts));
    } else {
      accept(signal);
    }
  }

  /** The cycle in which this partition's own models are next due. */
  final Stamp ownNext() {
    return cursor.cycleAt(partition.kernel.next());
  }

  final boolean isTooFarAhead() {
    return unreported.size() >= parameters.cyclesAhead();
  }

  final boolean isAllowed(Stamp cycle) {
    return !halted && !limit.isBefore(cycle);
  }

  /** Starts a cycle, and gives the mail of the models that fire in it. */
  final List<Mail> begin(Stamp cycle) {
    begun = cycle;
    partition.prepare(cycle.step() >= parameters.watchedStep());
    return partition.fire(cycle.tick());
  }

  final void end(Stamp cycle) {
    partition.moveWork(cycle, work);
    unreported.add(cycle);
    cursor = cycle.successor();
    hasNews = true;
  }

  /** Takes back the work of a cycle, which is the latest. */
  final void undo(Stamp cycle) {
    unreported.removeLast();
    if (work.size() == 0) {
      undoneFrom = cycle;
    } else {
      work.dropFrom(cycle);
    }
    hasNews = true;
  }

  /**
   * Sends a signal that may give its receiver work, so that the caller must know it is on its way.
   */
  final void post(int to, Stamp cycle, Signal signal) {
    transport.send(to, signal);
    posted.add(new Signal.Posting(to, cycle));
    hasNews = true;
  }

  /** Counts a posting, whose work {@link #earliest} now covers. */
  final void noteReceipt(int from) {
    received[from]++;
    hasNews = true;
  }
}
