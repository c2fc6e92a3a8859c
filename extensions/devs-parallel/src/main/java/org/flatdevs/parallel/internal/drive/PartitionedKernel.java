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
import java.util.stream.LongStream;
import org.flatdevs.EngineException;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Counts;
import org.flatdevs.internal.kernel.Faults;
import org.flatdevs.internal.kernel.Journal;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.Times;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.Mail;
import org.flatdevs.parallel.internal.process.Work;
import org.flatdevs.parallel.internal.split.Division;
import org.flatdevs.parallel.internal.split.Outbound;
import org.flatdevs.parallel.internal.split.Part;
import org.jspecify.annotations.Nullable;

/**
 * Runs each cycle as Chow and Zeigler's root coordinator does: the outputs of every imminent
 * partition, and then the transitions of those and of the ones with mail. It is the synchronous
 * engine, and how the others take a single step or input from outside.
 */
public sealed class PartitionedKernel implements Kernel permits AheadKernel {
  final Launch launch;
  final Sites sites;
  final long[] next;
  final Map<String, Long> engineCounts = new TreeMap<>();
  @Nullable Journal journal;

  private final Roster roster;
  private final Faults faults;
  private final Counts counts;
  private final long window;
  private final List<List<Mail>> inboxes = new ArrayList<>();
  private final BitSet active = new BitSet();
  private boolean watchListChanged;
  private long latestTick = -1;
  private long controlMessages;

  PartitionedKernel(Launch launch, Sites sites, Counts counts) {
    this.launch = launch;
    this.sites = sites;
    this.counts = counts;
    roster = launch.setup().tree().roster();
    faults = new Faults(roster, launch.setup().clock());
    window = launch.setup().clock().nearest(launch.options().window());
    next =
        division().parts().stream()
            .mapToLong(part -> LongStream.of(launch.timesOf(part).next()).min().orElse(Clock.NEVER))
            .toArray();
    division().parts().forEach(part -> inboxes.add(new ArrayList<>()));
  }

  public final Division division() {
    return launch.division();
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
  public final void input(long now, int port, Object message) {
    Outbound exits = division().inputs();
    for (int exit = exits.start()[port]; exit < exits.start()[port + 1]; exit++) {
      Object translated = faults.translate(exits.vias()[exit], message, now);
      try {
        hold(
            new Mail(
                exits.partitions()[exit],
                exits.ports()[exit],
                Mail.INJECTED,
                sites.packing().pack(translated)));
      } catch (IllegalArgumentException refused) {
        throw new EngineException(
            "The input for the port \""
                + roster.type(Tree.ROOT).inputs().name(port)
                + "\" cannot be sent to its node: "
                + refused.getMessage());
      }
    }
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
              partition,
              now,
              inboxes.get(partition),
              journal != null && journal.recordsTransitions));
    }
    carryOut(commands);
    for (Command command : commands) {
      inboxes.get(command.partition()).clear();
    }
    active.clear();
    if (next() > now) {
      sites.noteComplete(now);
    }
  }

  private List<Command.Reply> carryOut(List<Command> commands) {
    shareWatchList();
    List<Command.Reply> replies = sites.ask(commands);
    controlMessages += 2L * commands.size();
    List<Work> work = new ArrayList<>(replies.size());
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
  final void merge(List<Work> work) {
    Work.Fault first = null;
    boolean recorded = false;
    boolean rounded = false;
    for (Work one : work) {
      counts.add(one.counts(), 1);
      rounded |= !one.roundings().isEmpty();
      recorded |= !one.sends().isEmpty() || !one.transitions().isEmpty();
      first =
          first == null || (one.fault() != null && Work.Fault.FIRST.compare(one.fault(), first) < 0)
              ? one.fault()
              : first;
    }
    if (first != null) {
      throw first.exception();
    }
    if (rounded) {
      for (Work.Rounding one : inOrder(work, Work::roundings, Work.Rounding::model)) {
        launch
            .setup()
            .roundings()
            .rounded(one.model(), one.tick(), one.asked(), one.error(), one.toZero());
      }
    }
    if (recorded && journal != null) {
      for (Work.Sent sent : inOrder(work, Work::sends, Work.Sent::model)) {
        journal.sent(
            sent.model(),
            roster.outputBase[sent.model()] + sent.port(),
            sent.index(),
            sites.packing().unpack(sent.message()));
      }
      for (Work.Made made : inOrder(work, Work::transitions, Work.Made::model)) {
        journal.transition(made.model(), made.kind());
      }
    }
  }

  private static <T> List<T> inOrder(
      List<Work> work, Function<Work, List<T>> part, ToIntFunction<T> model) {
    return work.size() == 1
        ? part.apply(work.get(0))
        : work.stream()
            .flatMap(one -> part.apply(one).stream())
            .sorted(Comparator.comparingInt(model))
            .toList();
  }

  @Override
  public final void record(@Nullable Journal recording) {
    journal = recording;
    watchListChanged = true;
  }

  final void shareWatchList() {
    if (watchListChanged) {
      watchListChanged = false;
      sites.ask(
          division().parts().stream()
              .<Command>map(part -> new Command.Watch(part.number(), watchListOf(part)))
              .toList());
    }
  }

  private boolean[] watchListOf(Part part) {
    int[] ports =
        IntStream.of(part.ids())
            .flatMap(id -> IntStream.range(roster.outputBase[id], roster.outputBase[id + 1]))
            .toArray();
    boolean[] watched = new boolean[ports.length];
    for (int port = 0; journal != null && port < ports.length; port++) {
      watched[port] = journal.watched[ports[port]];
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
      Times times = sites.timesOf(part.number());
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
    sites.settle();
  }

  @Override
  public final void close() {
    sites.close();
  }
}
