package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * Holds each item from {@code in} for a time of its own, and then sends it on {@code out}. It has
 * room for any number. Items that end together leave in their order of arrival. Its figures are
 * their mean {@code time}, the mean number {@code present}, and the count {@code passed}.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Delay<T> extends Block {
  private final transient ItemFunction<? super T, Distribution> times;
  private final transient Agenda<Agenda.Note<Waiting<T>>> ends = new Agenda<>();
  private transient long arrivals;

  @Lookahead final double lookahead;
  final Occupancy present = new Occupancy();

  /**
   * Makes an empty delay.
   *
   * @param times how long items are held
   */
  public Delay(Distribution times) {
    this(item -> times, Math.max(0, times.least()));
  }

  /**
   * Makes a delay whose times depend on the item.
   *
   * @param times gives each item's distribution
   */
  public Delay(ItemFunction<? super T, Distribution> times) {
    this(requireNonNull(times), 0);
  }

  private Delay(ItemFunction<? super T, Distribution> times, double lookahead) {
    this.times = times;
    this.lookahead = lookahead;
  }

  @DeltaExt
  void receive(@Now double time, RandomGenerator random, @InPort Bag<T> in) {
    double now = clockAt(time);
    for (T item : in) {
      double delay = Require.time("A delay", Require.of("The delay", times, item), random);
      ends.add(new Agenda.Note<>(new Waiting<>(item, now), Sums.after(now, delay), arrivals++));
      present.enter(now);
    }
    due = ends.firstKey();
  }

  @Output
  void send(@OutPort Out<T> out) {
    ends.upTo(dueTime()).forEach(end -> out.send(end.value.item()));
  }

  @DeltaInt
  void advance() {
    double now = clockAt(due);
    while (ends.firstKey() <= now) {
      present.leave(ends.take().value.since(), now);
    }
    due = ends.firstKey();
  }

  @Override
  void report(Figures figures, double now, double span) {
    present.report(figures, "present", "time", now, span);
    figures.count("passed", (double) present.left());
  }
}
