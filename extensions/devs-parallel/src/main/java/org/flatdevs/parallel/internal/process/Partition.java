package org.flatdevs.parallel.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.SimulationException;
import org.flatdevs.TraceListener;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.CycleLog;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PartKernel;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.parallel.internal.split.Outbound;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The kernel of one part, with its mail and its record of each cycle. One thread at a time may use
 * it.
 */
public final class Partition {
  public final Part part;
  public final ModelList modelList;
  public final PartKernel kernel;

  /** The models that made a transition since this was last cleared, if anyone asks. */
  public @Nullable BitSet changed;

  /** Null unless its mail is addressed to the entries of an outer tree. */
  public @Nullable Entries entries;

  final Clock clock;
  final Scope scope;
  final @Nullable StateVersions versions;

  /** Null if no message can change. */
  final @Nullable MessageWatch messages;

  /** The models of the cycle that is under way, from {@link #receive} on. */
  final IntList active = new IntList();

  private final Dispatch dispatch;
  private final MessageCodec codec;
  private final Counts counted = new Counts();
  private final Counts latest = new Counts();
  private final List<CycleResult.Rounding> roundings = new ArrayList<>();
  private List<Mail> outbox = new ArrayList<>();
  private CycleLog log;
  private boolean watchesPorts;
  private CycleResult.@Nullable Fault fault;

  /**
   * Makes a partition.
   *
   * @param suspects shared by the partitions that share messages, or null to watch no message
   */
  public Partition(
      Part part,
      ModelList modelList,
      Dispatch dispatch,
      Clock clock,
      MessageCodec codec,
      Scope scope,
      @Nullable StateVersions versions,
      @Nullable Suspects suspects) {
    this.scope = scope;
    this.part = part;
    this.modelList = modelList;
    this.dispatch = dispatch;
    this.clock = clock;
    this.codec = codec;
    this.versions = versions;
    log = new CycleLog(new boolean[modelList.outputCount()]);
    messages =
        suspects != null && watchesMessages(modelList)
            ? new MessageWatch(this, modelList, scope, suspects)
            : null;
    Dispatch saving = versions == null ? dispatch : versions.dispatch(dispatch, this::kernel);
    kernel =
        ModuleAccess.KERNELS.partKernel(
            modelList,
            part.routes(),
            messages == null ? saving : messages.dispatch(saving),
            clock,
            (model, tick, asked, error, toZero) ->
                roundings.add(
                    new CycleResult.Rounding(part.ids()[model], tick, asked, error, toZero)),
            new PartKernel.Exports() {
              @Override
              public void export(int sender, int port, int row, Object message) {
                Partition.this.export(sender, port, row, message);
              }

              @Override
              public void note(int sender, int port, Object message) {
                if (versions != null || part.exporters().get(sender)) {
                  watchSent(sender, port, message);
                }
              }

              @Override
              public void exportTo(
                  int sender, int port, int to, int input, int index, Object message) {
                watchSent(sender, port, message);
                try {
                  outbox.add(
                      new Mail(to, ~input, part.ids()[sender], index, pack(sender, port, message)));
                } catch (SimulationException thrown) {
                  throw kernel().raise(thrown);
                }
              }

              @Override
              public void noteOnlyReceiver() {
                if (entries != null) {
                  outbox.add(Entries.requiringReceiver(outbox.remove(outbox.size() - 1)));
                }
              }

              @Override
              public boolean wants(int row) {
                return part.outbound().start()[row] < part.outbound().start()[row + 1]
                    || (messages != null && versions != null);
              }
            });
  }

  /** Whether the caller must send {@link Command.CheckMessages}. */
  public static boolean watchesMessages(ModelList modelList) {
    return MessageWatch.isNeeded(modelList);
  }

  private PartKernel kernel() {
    return kernel;
  }

  public void start(EventTimes times) {
    for (int model = 0; model < modelList.size(); model++) {
      kernel.set(model, times.last()[model], times.next()[model]);
    }
  }

  public EventTimes times() {
    EventTimes times = EventTimes.passive(modelList.size(), 0);
    kernel.saveTimes(times.last(), times.next());
    return times;
  }

  /** A second kernel over the same models, whose messages reach none of them. */
  Partition shadow() {
    Partition shadow =
        new Partition(
            part.withExportsOnly(), modelList, dispatch, clock, codec, scope, versions, null);
    shadow.entries = entries;
    return shadow;
  }

  void watch(boolean[] ports) {
    log = new CycleLog(ports);
    watchesPorts = IntStream.range(0, ports.length).anyMatch(port -> ports[port]);
  }

  /** Comes before each cycle. */
  void prepare(boolean recordsTransitions) {
    if (messages != null) {
      messages.resume();
    }
    log.recordsTransitions = recordsTransitions;
    kernel.record(watchesPorts || recordsTransitions ? log : null);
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
    outbox = new ArrayList<>(2);
    return sent;
  }

  private void export(int sender, int port, int row, Object message) {
    Outbound exits = part.outbound();
    if (versions != null || exits.start()[row] < exits.start()[row + 1]) {
      // Any other message stays among models that run in canonical order, and never go back.
      watchSent(sender, port, message);
    }
    Object plain = null;
    for (int exit = exits.start()[row]; exit < exits.start()[row + 1]; exit++) {
      try {
        Object packed;
        if (exits.vias()[exit] == null) {
          plain = plain == null ? pack(sender, port, message) : plain;
          packed = plain;
        } else {
          Object translated = kernel.faults().translate(exits.vias()[exit], message, kernel.tick());
          watchSent(sender, port, translated);
          packed = pack(sender, port, translated);
        }
        outbox.add(
            new Mail(
                exits.partitions()[exit],
                exits.ports()[exit],
                part.ids()[sender],
                TraceListener.NO_INDEX,
                packed));
      } catch (SimulationException thrown) {
        throw kernel.raise(thrown);
      }
    }
  }

  private void watchSent(int sender, int port, Object message) {
    if (messages != null && messages.wants(message)) {
      messages.add(message, sender, false, port, kernel.tick());
    }
  }

  /** The message is put down to the first of its receivers. */
  private void watchReceived(MessageWatch watch, long tick, int port, Object message) {
    Routes routes = part.routes();
    int input =
        port < 0 ? ~port : routes.targets()[routes.start()[routes.firstRootInputRow() + port]];
    int model = modelList.ownerOfInput(input);
    watch.add(message, model, true, input - modelList.inputBase[model], tick);
  }

  private Object pack(int sender, int port, Object message) {
    try {
      return codec.pack(message);
    } catch (IllegalArgumentException refused) {
      throw kernel.faults().cannotLeave(sender, port, kernel.tick(), refused);
    }
  }

  /** Delivers a cycle's mail. That of each sender must be in the order in which it was sent. */
  void receive(long tick, List<Mail> mail) {
    if (mail.size() > 1) {
      mail.sort(Mail.BY_SENDER);
    }
    for (int i = 0; fault == null && i < mail.size(); i++) {
      Mail one = mail.get(i);
      Object message = codec.unpack(one.message());
      if (entries == null) {
        deliver(tick, one, message);
      } else {
        enter(entries, tick, one, message);
      }
    }
    if (versions != null || changed != null) {
      kernel.listActive(active);
      for (int i = 0; changed != null && i < active.size(); i++) {
        changed.set(active.get(i));
      }
    }
  }

  /**
   * The Z functions inside a deferred component run here, and their faults count as the sender's.
   */
  private void enter(Entries way, long tick, Mail mail, Object message) {
    try {
      way.open(tick, mail, message).forEach(inner -> deliver(tick, inner, inner.message()));
    } catch (SimulationException thrown) {
      fault = new CycleResult.Fault(true, mail.sender(), codec.packFault(thrown));
    }
  }

  private void deliver(long tick, Mail mail, Object message) {
    if (messages != null && messages.wants(message)) {
      watchReceived(messages, tick, mail.port(), message);
    }
    int found = Arrays.binarySearch(part.ids(), mail.sender());
    kernel.receive(tick, found < 0 ? -found - 1 : found + 1, mail.port(), mail.index(), message);
  }

  void transition(long tick) {
    try {
      if (fault == null) {
        kernel.transition(tick);
      }
    } catch (SimulationException thrown) {
      fail(false, kernel.failedModel(), thrown);
    }
    if (messages != null) {
      messages.endCycle();
    }
  }

  /** Of two faults in one cycle, the first in canonical order stands. */
  void fail(boolean inOutput, int model, SimulationException exception) {
    CycleResult.Fault found =
        new CycleResult.Fault(inOutput, part.ids()[model], codec.packFault(exception));
    fault = fault == null || CycleResult.Fault.FIRST.compare(found, fault) < 0 ? found : fault;
  }

  boolean copiesMessages() {
    return codec != MessageCodec.BY_REFERENCE;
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

  /** Adds what {@link #takeWork} would give to some results. */
  void moveWork(Stamp stamp, CycleResults results) {
    if (fault == null
        && log.sendCount() == 0
        && log.transitionCount() == 0
        && roundings.isEmpty()) {
      results.add(stamp, takeCounts(latest));
    } else {
      results.add(takeWork(stamp));
    }
  }

  private Counts takeCounts(Counts counts) {
    counts.clear();
    kernel.addCounts(counts);
    counts.add(counted, -1);
    counted.add(counts, 1);
    return counts;
  }

  /** All that has been done since this was last asked. */
  CycleResult takeWork(Stamp stamp) {
    Counts counts = takeCounts(new Counts());
    List<CycleResult.Sent> sends =
        log.sendCount() == 0 ? List.of() : takeSends(!stamp.equals(Stamp.BEFORE));
    List<CycleResult.Made> made =
        log.transitionCount() == 0
            ? List.of()
            : IntStream.range(0, log.transitionCount())
                .mapToObj(i -> new CycleResult.Made(part.ids()[log.model(i)], log.kind(i)))
                .toList();
    log.clear();
    List<CycleResult.Rounding> rounded = roundings.isEmpty() ? List.of() : List.copyOf(roundings);
    roundings.clear();
    return new CycleResult(stamp, counts, sends, made, rounded, fault);
  }

  /** If the partition runs ahead, observers see these messages later. */
  private List<CycleResult.Sent> takeSends(boolean runsAhead) {
    List<CycleResult.Sent> sends = new ArrayList<>(log.sendCount());
    for (int i = 0; i < log.sendCount(); i++) {
      int sender = log.sender(i);
      int port = log.port(i) - modelList.outputBase[sender];
      if (runsAhead && !copiesMessages()) {
        watchSent(sender, port, log.message(i));
      }
      try {
        sends.add(
            new CycleResult.Sent(
                part.ids()[sender], port, log.index(i), pack(sender, port, log.message(i))));
      } catch (SimulationException thrown) {
        fail(true, sender, thrown);
      }
    }
    return sends;
  }
}
