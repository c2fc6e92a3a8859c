package org.flatdevs.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * Units that several places share, such as nurses or cranes. Each place has an index, which picks
 * its {@link Use}. All wait in one line, by priority and then in order of arrival, and none
 * overtakes an item that needs more units than are free.
 *
 * <table>
 *   <caption>Ports</caption>
 *   <tr><td>{@code in[i]}<td>items that want units
 *   <tr><td>{@code out[i]}<td>those items, once they have them; or if the use has a duration, once
 *       that is over
 *   <tr><td>{@code release[i]}<td>items that give back what they seized by a use with no duration
 *   <tr><td>{@code visits}<td>a {@link Visit} for every item that leaves
 * </table>
 *
 * <p>Its figures are the mean {@code wait} and {@code time} of the items; the mean number in the
 * {@code line} and {@code present}; the {@code utilisation} of its units; and the counts {@code
 * served} and {@code interrupted}.
 *
 * <p>At one time, durations end first and then shifts change. Then come releases, and last new
 * items. Waiting items start as soon as they can, after each of those steps but the first.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Resource<T> extends Block {
  private static final class Units<T> extends Pool<T> {
    final List<Use<T>> uses;

    /** The units that each place has seized, and has yet to release. */
    final int[] seized;

    /** The jobs that have just seized theirs, and have yet to be sent on. */
    final List<Job<T>> granted = new ArrayList<>();

    Units(Capacity capacity, List<Use<T>> uses) {
      super(capacity);
      this.uses = uses;
      seized = new int[uses.size()];
    }

    @Override
    boolean starts(Job<T> job, double now) {
      if (uses.get(job.place).duration != null) {
        return true;
      }
      held += job.amount;
      seized[job.place] += job.amount;
      granted.add(job);
      countServed(job, now);
      return false;
    }
  }

  private final transient Units<T> units;
  private transient long arrivals;

  // These are for traces and measures to read.
  final Line<T> line;
  int busy;

  /**
   * Makes a resource whose units are all free.
   *
   * @param units how many it has
   * @param uses what each place asks for, in the order of their indices
   */
  public Resource(int units, List<Use<T>> uses) {
    this(Capacity.of("The number of units", units), List.copyOf(uses));
  }

  private Resource(Capacity capacity, List<Use<T>> uses) {
    units = new Units<>(capacity, uses);
    line = units.line;
  }

  /**
   * Lets the first item in the line take the units of those that would stand behind it, if they are
   * enough. The least urgent go first, and only as many as are needed.
   *
   * @param interruption what becomes of their work
   * @return the new resource
   */
  public Resource<T> withPreemption(Interruption interruption) {
    return new Resource<>(units.capacity.withPreemption(interruption), units.uses);
  }

  /**
   * Varies how many of the units may be in use at once.
   *
   * @param shifts whole numbers, up to the number of units
   * @param interruption what becomes of the work that a smaller shift has no units for
   * @return the new resource
   */
  public Resource<T> withShifts(Timetable shifts, Interruption interruption) {
    return new Resource<>(units.capacity.withShifts(shifts, interruption), units.uses);
  }

  @Override
  void begin(double now, RandomGenerator random) {
    units.open(now);
    plan(now);
  }

  @Output
  void send(@OutPort IndexedOut<T> out, @OutPort Out<Visit<T>> visits) {
    double now = dueTime();
    for (List<Job<T>> jobs : List.of(units.granted, units.running.upTo(now))) {
      for (Job<T> job : jobs) {
        out.send(job.place, job.item);
        visits.send(job.visit(Visit.Outcome.SERVED, now));
      }
    }
  }

  @DeltaInt
  void advance() {
    double now = clockAt(due);
    units.granted.clear();
    units.catchUp(now);
    while (units.running.firstKey() <= now) {
      units.finishFirst(now);
    }
    units.changeShifts(now);
    units.serveLine(now);
    plan(now);
  }

  @DeltaExt
  void receive(
      @Now double time,
      RandomGenerator random,
      @InPort IndexedBag<T> in,
      @InPort(optional = true) IndexedBag<T> release) {
    double now = clockAt(time);
    units.catchUp(now);
    release.forEachIndexed(this::release);
    units.serveLine(now);
    List<Job<T>> jobs = new ArrayList<>(in.size());
    in.forEachIndexed((place, item) -> jobs.add(jobOf(place, item, random)));
    Collections.sort(jobs);
    jobs.forEach(job -> units.enter(job, now));
    plan(now);
  }

  private void release(int place, T item) {
    int amount = amountOf(place, item);
    if (amount > units.seized[place]) {
      throw new IllegalStateException(
          item
              + " releases "
              + amount
              + " on release["
              + place
              + "], but that place holds "
              + units.seized[place]
              + ". Release an item once, by the index that it was seized by, and only if its use"
              + " has no duration.");
    }
    units.seized[place] -= amount;
    units.held -= amount;
  }

  private Job<T> jobOf(int place, T item, RandomGenerator random) {
    int amount = amountOf(place, item);
    Use<T> use = units.uses.get(place);
    double work =
        use.duration == null
            ? 0
            : Require.time("A duration", Require.of("The duration", use.duration, item), random);
    Job<T> job = new Job<>(item, amount, Require.priority(use.priority, item), arrivals++, work);
    job.place = place;
    return job;
  }

  private int amountOf(int place, T item) {
    if (place >= units.uses.size()) {
      throw new IllegalArgumentException(
          item
              + " came with the index "
              + place
              + ", but the resource has "
              + units.uses.size()
              + " uses, from index 0.");
    }
    int amount = Require.of("The amount", units.uses.get(place).amount, item);
    if (amount < 1 || amount > units.capacity.units()) {
      Require.that(
          false,
          "The amount of " + item,
          amount,
          "from 1 to the resource's " + units.capacity.units() + " units");
    }
    return amount;
  }

  private void plan(double now) {
    due = units.granted.isEmpty() ? Math.min(units.running.firstKey(), units.shiftEnd) : now;
    busy = units.busy + units.held;
  }

  @Override
  void report(Figures figures, double now, double span) {
    Pool.Times times = units.report(figures, now, span);
    figures.share("utilisation", times.busy() + times.held(), times.offered());
    figures.count("served", (double) units.served());
    figures.count("interrupted", (double) units.interruptions);
  }
}
