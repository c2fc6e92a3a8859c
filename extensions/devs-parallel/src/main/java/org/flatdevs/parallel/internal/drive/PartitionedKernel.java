package org.flatdevs.parallel.internal.drive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.flatdevs.EngineException;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.CycleLog;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.CycleResult;
import org.flatdevs.parallel.internal.process.Entries;
import org.flatdevs.parallel.internal.process.Inlet;
import org.flatdevs.parallel.internal.process.Mail;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.parallel.internal.split.Division;
import org.flatdevs.parallel.internal.split.Part;
import org.jspecify.annotations.Nullable;

/**
 * Runs each cycle as Chow and Zeigler's root coordinator does: the outputs of every imminent
 * partition, and then the transitions of those and of the ones with mail. It is the synchronous
 * engine, and how the others take a single step or input from outside.
 */
public sealed class PartitionedKernel implements Kernel permits AheadKernel {
  final DividedModel divided;
  final PartitionHosts hosts;
  final long[] next;
  final Counts counts;
  final Map<String, Long> engineCounts = new TreeMap<>();
  @Nullable CycleLog log;

  private final ModelList modelList;
  private final Inlet inputs;

  private final long window;
  private final boolean watchesMessages;
  private final List<List<Mail>> inboxes = new ArrayList<>();
  private final BitSet active = new BitSet();
  private boolean watchListChanged;
  private long latestTick = -1;
  private long controlMessages;

  PartitionedKernel(DividedModel divided, PartitionHosts hosts, Counts counts, long[] next) {
    this.next = next;
    this.divided = divided;
    this.hosts = hosts;
    this.counts = counts;
    modelList = divided.setup().structure().modelList();
    watchesMessages = Partition.watchesMessages(modelList);
    inputs = new Inlet(divided.division(), divided.setup().clock());
    window = divided.setup().clock().nearest(divided.options().window());

    division().parts().forEach(part -> inboxes.add(new ArrayList<>()));
  }

  public final Division division() {
    return divided.division();
  }

  @Override
  public long next() {
    long earliest = Clock.NEVER;
    for (long tick : next) {
      earliest = Math.min(earliest, tick);
    }
    return earliest;
  }

  @Override
  public final void output(long now) {
    // Only an instant's first cycle reaches ahead, or a model with a short period would never leave
    // it.
    long until = now == latestTick ? now : now + Math.min(window, Clock.LAST - now);
    List<Command> commands = new ArrayList<>(next.length);
    for (int partition = 0; partition < next.length; partition++) {
      if (next[partition] <= until) {
        commands.add(new Command.Fire(partition, now, until));
        active.set(partition);
      }
    }
    for (Command.Reply reply : carryOut(commands)) {
      reply.mail().forEach(this::hold);
    }
  }

  @Override
  public final void input(long now, int port, int index, Object message) {
    try {
      List<Mail> mail = inputs.follow(now, port, port, Mail.INJECTED, index, message);
      boolean isOnlyEntry = modelList.remote != null && inputs.restsOnOneInput();
      mail.forEach(one -> holdPacked(isOnlyEntry ? Entries.requiringReceiver(one) : one));
    } catch (IllegalArgumentException refused) {
      throw new EngineException(
          "The input for the port \""
              + modelList.type(Structure.ROOT).inputs().name(port)
              + "\" cannot be sent to its node: "
              + refused.getMessage());
    }
  }

  @Override
  public final void receive(long now, int place, int port, int index, Object message) {
    holdPacked(inputs.mailTo(~port, place - 1, index, message));
  }

  private void holdPacked(Mail mail) {
    hold(mail.with(hosts.codec().pack(mail.message())));
  }

  private void hold(Mail mail) {
    inboxes.get(mail.partition()).add(mail);
    active.set(mail.partition());
  }

  @Override
  public final void transition(long now) {
    latestTick = now;
    List<Command> commands = new ArrayList<>(next.length);
    for (int partition = active.nextSetBit(0);
        partition >= 0;
        partition = active.nextSetBit(partition + 1)) {
      commands.add(
          new Command.Transit(
              partition, now, inboxes.get(partition), log != null && log.recordsTransitions));
    }
    carryOut(commands);
    for (Command command : commands) {
      inboxes.get(command.partition()).clear();
    }
    active.clear();
    if (next() > now) {
      hosts.noteComplete(now);
    }
  }

  private List<Command.Reply> carryOut(List<Command> commands) {
    shareWatchList();
    List<Command.Reply> replies = hosts.ask(commands);
    controlMessages += 2L * commands.size();
    List<CycleResult> work = new ArrayList<>(replies.size());
    for (int i = 0; i < replies.size(); i++) {
      next[commands.get(i).partition()] = replies.get(i).next();
      work.add(replies.get(i).work());
    }
    merge(work);
    return replies;
  }

  /**
   * Counts and records what the partitions did in one cycle, or throws the first of their faults.
   */
  final void merge(List<CycleResult> work) {
    CycleResult.Fault first = null;
    boolean recorded = false;
    boolean rounded = false;
    for (CycleResult one : work) {
      counts.add(one.counts(), 1);
      rounded |= !one.roundings().isEmpty();
      recorded |= !one.sends().isEmpty() || !one.transitions().isEmpty();
      first =
          first == null
                  || (one.fault() != null
                      && CycleResult.Fault.FIRST.compare(one.fault(), first) < 0)
              ? one.fault()
              : first;
    }
    if (first != null) {
      throw first.exception().get();
    }
    if (rounded) {
      for (CycleResult.Rounding one :
          inOrder(work, CycleResult::roundings, CycleResult.Rounding::model)) {
        one.tell(divided.setup().roundings());
      }
    }
    if (recorded && log != null) {
      for (CycleResult.Sent sent : inOrder(work, CycleResult::sends, CycleResult.Sent::model)) {
        log.sent(
            sent.model(),
            modelList.outputBase[sent.model()] + sent.port(),
            sent.index(),
            hosts.codec().unpack(sent.message()));
      }
      for (CycleResult.Made made :
          inOrder(work, CycleResult::transitions, CycleResult.Made::model)) {
        log.transition(made.model(), made.kind());
      }
    }
  }

  private static <T> List<T> inOrder(
      List<CycleResult> work, Function<CycleResult, List<T>> part, ToIntFunction<T> model) {
    return work.size() == 1
        ? part.apply(work.get(0))
        : work.stream()
            .flatMap(one -> part.apply(one).stream())
            .sorted(Comparator.comparingInt(model))
            .toList();
  }

  @Override
  public final void record(@Nullable CycleLog recording) {
    log = recording;
    watchListChanged = true;
  }

  final void shareWatchList() {
    if (watchListChanged) {
      watchListChanged = false;
      hosts.ask(
          division().parts().stream()
              .<Command>map(part -> new Command.Watch(part.number(), watchListOf(part)))
              .toList());
    }
  }

  private boolean[] watchListOf(Part part) {
    int[] ports =
        IntStream.of(part.ids())
            .flatMap(id -> IntStream.range(modelList.outputBase[id], modelList.outputBase[id + 1]))
            .toArray();
    boolean[] watched = new boolean[ports.length];
    for (int port = 0; log != null && port < ports.length; port++) {
      watched[port] = log.watched[ports[port]];
    }
    return watched;
  }

  @Override
  public final boolean copiesWatchList() {
    return true;
  }

  @Override
  public final void addCounts(Counts total) {
    total.add(counts, 1);
  }

  @Override
  public final void saveTimes(long[] lasts, long[] nexts) {
    for (Part part : division().parts()) {
      EventTimes times = hosts.timesOf(part.number());
      for (int model = 0; model < part.ids().length; model++) {
        lasts[part.ids()[model]] = times.last()[model];
        nexts[part.ids()[model]] = times.next()[model];
      }
    }
  }

  @Override
  public final Map<String, Long> engineCounts() {
    Map<String, Long> all = new TreeMap<>(engineCounts);
    all.put("control messages", controlMessages);
    long run = all.getOrDefault("cycles run", 0L);
    if (run > 0) {
      all.put("percent efficiency", 100 * (run - all.getOrDefault("cycles undone", 0L)) / run);
    }
    return all;
  }

  @Override
  public final void settle() {
    if (watchesMessages) {
      merge(
          hosts
              .ask(
                  division().parts().stream()
                      .<Command>map(part -> new Command.CheckMessages(part.number()))
                      .toList())
              .stream()
              .map(Command.Reply::work)
              .toList());
    }
    hosts.settle();
  }

  @Override
  public final void close() {
    hosts.close();
  }
}
