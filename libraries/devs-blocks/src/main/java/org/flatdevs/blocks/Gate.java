package org.flatdevs.blocks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * Passes items from {@code in} to {@code out} while it is open, and keeps them in order while it is
 * closed. A boolean on {@code open} sets it, and so may a timetable. At one time the timetable acts
 * first, then the last boolean, and then new items come.
 *
 * <p>Its figures are the mean {@code wait} and {@code line}, and the count {@code passed}.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Gate<T> extends Block {
  private final transient Timetable hours;
  private final transient Deque<Waiting<T>> waiting = new ArrayDeque<>();
  private final transient Outbox<T> passing = new Outbox<>();
  private transient long step;

  final Occupancy line = new Occupancy();
  boolean isOpen;

  /**
   * Makes a gate that only its port opens and closes.
   *
   * @param open whether it starts open
   */
  public Gate(boolean open) {
    this(Timetable.of(open ? 1 : 0));
  }

  /**
   * Makes a gate with opening hours.
   *
   * @param hours 1 for open, and 0 for closed
   */
  public Gate(Timetable hours) {
    hours.values().forEach(value -> Require.count("Each number of the hours", value, 1));
    this.hours = hours;
  }

  @Override
  void begin(double now, RandomGenerator random) {
    step = hours.stepAt(now);
    isOpen = hours.valueOf(step) == 1;
    pass(now);
  }

  @DeltaExt
  void receive(@Now double time, @InPort Bag<T> in, @InPort(optional = true) Bag<Boolean> open) {
    double now = clockAt(time);
    open.forEach(wanted -> isOpen = wanted);
    for (T item : in) {
      waiting.add(new Waiting<>(item, now));
      line.enter(now);
    }
    pass(now);
  }

  @Output
  void send(@OutPort Out<T> out) {
    passing.sendOn(out);
  }

  @DeltaInt
  void advance() {
    double now = clockAt(due);
    passing.clear();
    while (hours.startOf(step + 1) <= now) {
      isOpen = hours.valueOf(++step) == 1;
    }
    pass(now);
  }

  private void pass(double now) {
    while (isOpen && !waiting.isEmpty()) {
      line.leave(waiting.element().since(), now);
      passing.add(waiting.remove().item());
    }
    due = passing.isEmpty() ? hours.startOf(step + 1) : now;
  }

  @Override
  void report(Figures figures, double now, double span) {
    line.report(figures, "line", "wait", now, span);
    figures.count("passed", (double) line.left());
  }
}
