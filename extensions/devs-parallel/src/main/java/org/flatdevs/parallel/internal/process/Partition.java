package org.flatdevs.parallel.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Counts;
import org.flatdevs.internal.kernel.Journal;
import org.flatdevs.internal.kernel.Times;
import org.flatdevs.internal.routing.IndexTables;
import org.flatdevs.internal.table.PartKernel;
import org.flatdevs.parallel.internal.split.Outbound;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.parallel.internal.state.Histories;
import org.jspecify.annotations.Nullable;

/**
 * The kernel of one part, with its mail and its record of each cycle. One thread at a time may use
 * it.
 */
public final class Partition {
  public final Part part;
  public final Roster roster;
  public final PartKernel kernel;

  /** The models that made a transition since this was last cleared, if anyone asks. */
  public @Nullable BitSet changed;

  final Clock clock;
  final @Nullable Histories histories;

  /** The models of the cycle that is under way, from {@link #receive} on. */
  final IntList active = new IntList();

  private final Dispatch dispatch;
  private final Packing packing;
  private final Counts counted = new Counts();
  private final List<Work.Rounding> roundings = new ArrayList<>();
  private List<Mail> outbox = new ArrayList<>();
  private Journal journal;
  private boolean watchesPorts;
  private Work.@Nullable Fault fault;

  public Partition(
      Part part,
      Roster roster,
      Dispatch dispatch,
      Clock clock,
      Packing packing,
      @Nullable Histories histories) {
    this.part = part;
    this.roster = roster;
    this.dispatch = dispatch;
    this.clock = clock;
    this.packing = packing;
    this.histories = histories;
    journal = new Journal(new boolean[roster.outputCount()]);
    kernel =
        new PartKernel(
            roster,
            part.routes(),
            histories == null ? dispatch : histories.dispatch(dispatch, this::kernel),
            clock,
            (model, tick, asked, error, toZero) ->
                roundings.add(new Work.Rounding(part.ids()[model], tick, asked, error, toZero)),
            this::export);
  }

  private PartKernel kernel() {
    return kernel;
  }

  public void start(Times times) {
    for (int model = 0; model < roster.size(); model++) {
      kernel.set(model, times.last()[model], times.next()[model]);
    }
  }

  public Times times() {
    Times times = Times.passive(roster.size(), 0);
    kernel.saveTimes(times.last(), times.next());
    return times;
  }

  /** A second kernel over the same models, whose messages reach none of them. */
  Partition shadow() {
    return new Partition(part.withExportsOnly(), roster, dispatch, clock, packing, histories);
  }

  void watch(boolean[] ports) {
    journal = new Journal(ports);
    watchesPorts = IntStream.range(0, ports.length).anyMatch(port -> ports[port]);
  }

  /** Comes before each cycle. */
  void prepare(boolean recordsTransitions) {
    journal.recordsTransitions = recordsTransitions;
    kernel.record(watchesPorts || recordsTransitions ? journal : null);
  }

  /**
   * Runs the output functions that are due, if any, and gives what they sent to other partitions.
   */
  List<Mail> fire(long tick) {
    if (kernel.next() > tick) {
      return List.of();
    }
    try {
      kernel.output(tick);
    } catch (SimulationException thrown) {
      fail(true, kernel.failedModel(), thrown);
      outbox.clear();
    }
    if (outbox.isEmpty()) {
      return List.of();
    }
    List<Mail> sent = outbox;
    outbox = new ArrayList<>();
    return sent;
  }

  private void export(int sender, int row, Object message) {
    Outbound exits = part.outbound();
    for (int exit = exits.start()[row]; exit < exits.start()[row + 1]; exit++) {
      try {
        Object translated = kernel.faults().translate(exits.vias()[exit], message, kernel.tick());
        outbox.add(
            new Mail(
                exits.partitions()[exit],
                exits.ports()[exit],
                part.ids()[sender],
                pack(sender, row, translated)));
      } catch (SimulationException thrown) {
        throw kernel.raise(thrown);
      }
    }
  }

  private Object pack(int sender, int row, Object message) {
    try {
      return packing.pack(message);
    } catch (IllegalArgumentException refused) {
      String port = roster.type(sender).outputs().name(portOf(sender, row));
      throw kernel
          .faults()
          .broke(
              sender,
              Role.OUTPUT,
              kernel.tick(),
              "what it sent on \"" + port + "\" cannot leave the node: " + refused.getMessage());
    }
  }

  /** The port of a sender that has a row, which is the port's own or that of one of its indices. */
  private int portOf(int sender, int row) {
    IndexTables tables = part.routes().indexTables();
    int entry = row - tables.firstRow();
    for (int port = roster.outputBase[sender];
        entry >= 0 && port < roster.outputBase[sender + 1];
        port++) {
      for (int use = tables.firstTable(port); use < tables.firstTable(port + 1); use++) {
        int table = tables.portTables()[use];
        if (entry >= tables.tableStart()[table] && entry < tables.tableStart()[table + 1]) {
          return port - roster.outputBase[sender];
        }
      }
    }
    return row - roster.outputBase[sender];
  }

  /** Delivers a cycle's mail. That of each sender must be in the order in which it was sent. */
  void receive(long tick, List<Mail> mail) {
    if (mail.size() > 1) {
      mail.sort(Mail.BY_SENDER);
    }
    for (int i = 0; fault == null && i < mail.size(); i++) {
      Mail one = mail.get(i);
      kernel.receive(
          tick,
          -Arrays.binarySearch(part.ids(), one.sender()) - 1,
          one.port(),
          packing.unpack(one.message()));
    }
    if (histories != null || changed != null) {
      kernel.listActive(active);
      for (int i = 0; changed != null && i < active.size(); i++) {
        changed.set(active.get(i));
      }
    }
  }

  void transition(long tick) {
    try {
      if (fault == null) {
        kernel.transition(tick);
      }
    } catch (SimulationException thrown) {
      fail(false, kernel.failedModel(), thrown);
    }
  }

  /** Of two faults in one cycle, the first in canonical order stands. */
  void fail(boolean inOutput, int model, SimulationException exception) {
    Work.Fault found = new Work.Fault(inOutput, part.ids()[model], exception);
    fault = fault == null || Work.Fault.FIRST.compare(found, fault) < 0 ? found : fault;
  }

  boolean copiesMessages() {
    return packing != Packing.BY_REFERENCE;
  }

  boolean hasFailed() {
    return fault != null;
  }

  /** Drops a fault and a half-made cycle. The caller puts the cycle's models back. */
  void abandon() {
    fault = null;
    kernel.abandon();
    roundings.clear();
  }

  /** All that has been done since this was last asked. */
  Work takeWork(Stamp stamp) {
    Counts counts = new Counts();
    kernel.addCounts(counts);
    counts.add(counted, -1);
    counted.add(counts, 1);
    List<Work.Sent> sends = journal.sendCount() == 0 ? List.of() : takeSends();
    List<Work.Made> made =
        journal.transitionCount() == 0
            ? List.of()
            : IntStream.range(0, journal.transitionCount())
                .mapToObj(i -> new Work.Made(part.ids()[journal.model(i)], journal.kind(i)))
                .toList();
    journal.clear();
    List<Work.Rounding> rounded = roundings.isEmpty() ? List.of() : List.copyOf(roundings);
    roundings.clear();
    return new Work(stamp, counts, sends, made, rounded, fault);
  }

  private List<Work.Sent> takeSends() {
    List<Work.Sent> sends = new ArrayList<>(journal.sendCount());
    for (int i = 0; i < journal.sendCount(); i++) {
      int sender = journal.sender(i);
      try {
        sends.add(
            new Work.Sent(
                part.ids()[sender],
                journal.port(i) - roster.outputBase[sender],
                journal.index(i),
                pack(sender, journal.port(i), journal.message(i))));
      } catch (SimulationException thrown) {
        fail(true, sender, thrown);
      }
    }
    return sends;
  }
}
