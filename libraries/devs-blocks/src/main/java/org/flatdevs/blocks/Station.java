package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.flatdevs.Bag;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.jspecify.annotations.Nullable;

/**
 * Equal servers with one line. Each item needs one server for its service time.
 *
 * <table>
 *   <caption>Ports</caption>
 *   <tr><td>{@code in}<td>items that arrive
 *   <tr><td>{@code out}<td>items that have been served
 *   <tr><td>{@code turnedAway}, {@code gaveUp}<td>items that found the line full or balked; and
 *       those that ran out of patience
 *   <tr><td>{@code visits}<td>a {@link Visit} for every item that leaves, by any port
 *   <tr><td>{@code offers[i]}, {@code accepted[i]}, {@code taken}<td>see {@link #withBlocking}
 * </table>
 *
 * <p>Its figures are the mean {@code wait} and {@code time} of the items served; the mean number in
 * the {@code line} and {@code present}; the shares of the servers' time, {@code utilisation},
 * {@code blocking} and {@code downtime}; the counts {@code served}, {@code turnedAway}, {@code
 * balked}, {@code gaveUp} and {@code interrupted}; and the share of items {@code lost}.
 *
 * <p>At one time, services end first. Then shifts change, servers fail or are repaired, waiting
 * items start, those still waiting give up, and last come new items, in the line's order.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Station<T> extends Block {
  /**
   * @param least the shortest time that any item needs, as far as is known
   */
  private record Service<T>(ItemFunction<? super T, Distribution> times, double least) {}

  private final transient Service<T> service;
  private final transient LineRules<T> rules;
  private final transient Breakdowns.@Nullable Rule failures;
  private final transient boolean blocks;
  private final transient Servers<T> servers;

  /** The items that were offered and have no room yet. Their senders are blocked. */
  private final transient Deque<Arrival<T>> entrance = new ArrayDeque<>();

  private final transient List<Visit<T>> losses = new ArrayList<>();
  private final transient Outbox<T> acceptances = new Outbox<>();
  private final transient long[] lost = new long[Visit.Outcome.values().length];
  private transient boolean hasMail;
  private transient long arrivals;

  // These are for traces and measures to read.
  final Line<T> line;
  int busy;
  int blocked;
  int down;

  /**
   * Makes a station whose line has no limit, and is first come, first served.
   *
   * @param servers how many items it can serve at once
   * @param service the service times
   */
  public Station(int servers, Distribution service) {
    this(servers, new Service<T>(item -> service, service.least()));
  }

  /**
   * Makes a station whose service times depend on the item.
   *
   * @param servers how many items it can serve at once
   * @param service such as {@code job -> Distribution.constant(job.work())}
   */
  public Station(int servers, ItemFunction<? super T, Distribution> service) {
    this(servers, new Service<T>(requireNonNull(service), 0));
  }

  private Station(int servers, Service<T> service) {
    this(service, Capacity.of("The number of servers", servers), LineRules.plain(), null, false);
  }

  private Station(
      Service<T> service,
      Capacity capacity,
      LineRules<T> rules,
      Breakdowns.@Nullable Rule failures,
      boolean blocks) {
    this.service = service;
    this.rules = rules;
    this.failures = failures;
    this.blocks = blocks;
    servers = new Servers<>(capacity);
    line = servers.line;
  }

  private Station<T> with(LineRules<T> changed) {
    return new Station<>(service, servers.capacity, changed, failures, blocks);
  }

  /**
   * Orders the line by priority. Equal items keep their order of arrival.
   *
   * @param priority the lowest number goes first
   * @return the new station
   */
  public Station<T> withPriority(ItemFunction<? super T, ? extends Number> priority) {
    return with(
        new LineRules<T>(
            requireNonNull(priority),
            rules.lastFirst(),
            rules.limit(),
            rules.tolerance(),
            rules.patience()));
  }

  /**
   * Serves the latest item first, among those of equal priority.
   *
   * @return the new station
   */
  public Station<T> withLastComeFirst() {
    return with(
        new LineRules<T>(
            rules.priority(), true, rules.limit(), rules.tolerance(), rules.patience()));
  }

  /**
   * Lets an item take the server of one that it would stand before in the line. Of several, the one
   * that would stand last is interrupted.
   *
   * @param interruption what becomes of that one's work
   * @return the new station
   */
  public Station<T> withPreemption(Interruption interruption) {
    return new Station<>(
        service, servers.capacity.withPreemption(interruption), rules, failures, blocks);
  }

  /**
   * Turns away an item that would have to wait in a full line. An interrupted item always gets back
   * in.
   *
   * @param limit how many may wait, besides those in service
   * @return the new station
   */
  public Station<T> withLineLimit(int limit) {
    return with(
        new LineRules<T>(
            rules.priority(),
            rules.lastFirst(),
            Require.atLeast(0, "The line's limit", limit),
            rules.tolerance(),
            rules.patience()));
  }

  /**
   * Lets an item that would have to wait refuse to join a long line.
   *
   * @param length each item draws from this, and balks if at least that many are waiting
   * @return the new station
   */
  public Station<T> withBalking(Distribution length) {
    requireNonNull(length);
    return withBalking(item -> length);
  }

  /**
   * Does the same, with lengths that depend on the item.
   *
   * @param length gives each item's distribution
   * @return the new station
   */
  public Station<T> withBalking(ItemFunction<? super T, Distribution> length) {
    return with(
        new LineRules<T>(
            rules.priority(),
            rules.lastFirst(),
            rules.limit(),
            requireNonNull(length),
            rules.patience()));
  }

  /**
   * Lets an item give up if its service has not begun in time. One whose server comes free just as
   * its patience ends is served.
   *
   * @param patience how long items wait
   * @return the new station
   */
  public Station<T> withPatience(Distribution patience) {
    requireNonNull(patience);
    return withPatience(item -> patience);
  }

  /**
   * Does the same, with times that depend on the item.
   *
   * @param patience gives each item's distribution. A constant infinity never gives up
   * @return the new station
   */
  public Station<T> withPatience(ItemFunction<? super T, Distribution> patience) {
    return with(
        new LineRules<T>(
            rules.priority(),
            rules.lastFirst(),
            rules.limit(),
            rules.tolerance(),
            requireNonNull(patience)));
  }

  /**
   * Varies how many of the servers may work at once. If servers also break down, those that are not
   * needed stand in for those that are down.
   *
   * @param shifts whole numbers, up to the number of servers
   * @param interruption what becomes of the work that a smaller shift has no server for. The items
   *     that would stand last in the line are the ones interrupted
   * @return the new station
   */
  public Station<T> withShifts(Timetable shifts, Interruption interruption) {
    return new Station<>(
        service, servers.capacity.withShifts(shifts, interruption), rules, failures, blocks);
  }

  /**
   * Lets each server fail by itself, whether it is busy or not. Any server may take up an
   * interrupted item.
   *
   * @param uptime the time from the start, or from a repair, to the next failure
   * @param repair the time that a server is down
   * @param interruption what becomes of its work
   * @return the new station
   */
  public Station<T> withBreakdowns(
      Distribution uptime, Distribution repair, Interruption interruption) {
    return new Station<>(
        service,
        servers.capacity,
        rules,
        new Breakdowns.Rule(
            requireNonNull(uptime), requireNonNull(repair), requireNonNull(interruption)),
        blocks);
  }

  /**
   * Keeps each server blocked after its service, until the next station has room for the item.
   * Couple {@code out} to that station's {@code offers[i]}, and its {@code accepted[i]} back to
   * {@code taken}, with another i for each sender. Offered items get in by order of offer, and are
   * never turned away. The reply takes at least two cycles, so a server is still taken for the
   * items that come or give up just as its service ends.
   *
   * @return the new station
   */
  public Station<T> withBlocking() {
    return new Station<>(service, servers.capacity, rules, failures, true);
  }

  @Override
  void begin(double now, RandomGenerator random) {
    servers.open(now);
    // This is drawn in any case, so that adding breakdowns leaves the items' draws as they were.
    long seed = random.nextLong();
    if (failures != null) {
      servers.addBreakdowns(failures, seed, now);
    }
    plan(now);
  }

  @Lookahead
  double lookahead() {
    return rules.losesItems() || servers.capacity.interrupts() || failures != null
        ? 0
        : Math.max(0, service.least);
  }

  @Output
  void send(
      @OutPort Out<T> out,
      @OutPort Out<T> turnedAway,
      @OutPort Out<T> gaveUp,
      @OutPort Out<Visit<T>> visits,
      @OutPort IndexedOut<T> accepted) {
    double now = dueTime();
    if (hasMail) {
      acceptances.sendOn(accepted);
      for (Visit<T> loss : losses) {
        (loss.outcome() == Visit.Outcome.GAVE_UP ? gaveUp : turnedAway).send(loss.item());
        visits.send(loss);
      }
    }
    if (servers.running.hasOneUpTo(now)) {
      out.send(servers.running.first().item);
      visits.send(servers.running.first().visit(Visit.Outcome.SERVED, now));
      return;
    }
    for (Job<T> job : servers.running.upTo(now)) {
      out.send(job.item);
      visits.send(job.visit(Visit.Outcome.SERVED, now));
    }
  }

  @DeltaInt
  void advance() {
    double now = clockAt(due);
    if (hasMail) {
      hasMail = false;
      losses.clear();
      acceptances.clear();
    }
    servers.catchUp(now);
    servers.advance(now, blocks);
    for (Job<T> job = servers.takeImpatient(now); job != null; job = servers.takeImpatient(now)) {
      lose(job, Visit.Outcome.GAVE_UP, now);
    }
    acceptOffers(now);
    plan(now);
  }

  @DeltaExt
  void receive(
      @Now double time,
      RandomGenerator random,
      @InPort(optional = true) Bag<T> in,
      @InPort(optional = true) IndexedBag<T> offers,
      @InPort(optional = true) Bag<?> taken) {
    double now = clockAt(time);
    servers.catchUp(now);
    if (!taken.isEmpty() || !offers.isEmpty()) {
      handOver(taken.size(), offers, now, random);
    }
    if (in.size() == 1) {
      admit(draw(in.first(), random), now);
    } else {
      admitAll(in.toList(), now, random);
    }
    plan(now);
  }

  private void handOver(int taken, IndexedBag<T> offers, double now, RandomGenerator random) {
    for (int i = 0; i < taken; i++) {
      servers.unblock();
    }
    servers.serveLine(now);
    offers.forEachIndexed(
        (sender, item) -> {
          entrance.add(draw(item, random));
          entrance.getLast().job().place = sender;
        });
    acceptOffers(now);
  }

  private Arrival<T> draw(T item, RandomGenerator random) {
    return rules.draw(item, arrivals++, Require.of("The service", service.times, item), random);
  }

  private void admitAll(List<T> items, double now, RandomGenerator random) {
    List<Arrival<T>> all = new ArrayList<>();
    items.forEach(item -> all.add(draw(item, random)));
    if (rules.isOrdered()) {
      all.sort(Comparator.comparing(Arrival::job));
    }
    all.forEach(arrival -> admit(arrival, now));
  }

  private void admit(Arrival<T> arrival, double now) {
    if (!enters(arrival, arrival.tolerance(), now)) {
      lose(
          arrival.job(),
          line.size >= rules.limit() ? Visit.Outcome.TURNED_AWAY : Visit.Outcome.BALKED,
          now);
    }
  }

  private void acceptOffers(double now) {
    while (!entrance.isEmpty()) {
      Job<T> job = entrance.element().job();
      int sender = job.place;
      if (!enters(entrance.element(), NEVER, now)) {
        return;
      }
      entrance.remove();
      acceptances.add(sender, job.item);
      hasMail = true;
    }
  }

  /**
   * Starts an item's service or puts it in the line, unless it would have to wait behind too many.
   */
  private boolean enters(Arrival<T> arrival, double tolerance, double now) {
    Job<T> job = arrival.job();
    int ahead = line.size;
    servers.enter(job, now);
    if (job.hasStarted) {
      return true;
    }
    if (ahead >= rules.limit() || ahead >= tolerance) {
      line.remove(job);
      return false;
    }
    servers.setPatience(job, arrival.patience(), now);
    return true;
  }

  private void lose(Job<T> job, Visit.Outcome outcome, double now) {
    lost[outcome.ordinal()]++;
    losses.add(job.visit(outcome, now));
    hasMail = true;
  }

  private void plan(double now) {
    due = hasMail ? now : servers.next();
    busy = servers.busy;
    blocked = servers.held;
    down = servers.down();
  }

  @Override
  void report(Figures figures, double now, double span) {
    Pool.Times times = servers.report(figures, now, span);
    figures.share("utilisation", times.busy(), times.offered());
    figures.share("blocking", times.held(), times.offered());
    figures.share("downtime", servers.downTime(now), servers.capacity.units() * span);
    figures.count("served", (double) servers.served());
    figures.count("turnedAway", (double) lost[Visit.Outcome.TURNED_AWAY.ordinal()]);
    figures.count("balked", (double) lost[Visit.Outcome.BALKED.ordinal()]);
    figures.count("gaveUp", (double) lost[Visit.Outcome.GAVE_UP.ordinal()]);
    figures.count("interrupted", (double) servers.interruptions);
    double all = (double) LongStream.of(lost).sum();
    figures.mean("lost", all, all + (double) servers.served());
  }
}
