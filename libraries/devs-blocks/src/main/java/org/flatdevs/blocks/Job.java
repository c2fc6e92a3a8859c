package org.flatdevs.blocks;

import org.jspecify.annotations.Nullable;

/**
 * An item that wants units of a {@link Pool}. Its key is its priority in the line, and the time of
 * its end in service.
 */
final class Job<T> extends Agenda.Entry {
  final T item;
  final int amount;
  final double priority;

  /** The whole time that it needs, and what is left of that when it next starts. */
  final double work;

  double remaining;

  double arrivedAt;

  /** When it last joined the line, and its time in the line before then. */
  double joinedAt;

  double waited;
  boolean hasStarted;

  // Its neighbours in the line's chain.
  @Nullable Job<T> previous;
  @Nullable Job<T> next;

  /** The index that it came with, or in a station that breaks down, its server. */
  int place;

  /**
   * Its entry among the deadlines of patience while it first waits, or among the victims in
   * service.
   */
  Agenda.@Nullable Note<Job<T>> note;

  Job(T item, int amount, double priority, long order, double work) {
    this.item = item;
    this.amount = amount;
    this.priority = priority;
    this.order = order;
    this.work = work;
    key = priority;
    remaining = work;
  }

  /** Whether it would stand before another in the line. */
  boolean outranks(Job<T> other) {
    return priority < other.priority || (priority == other.priority && order < other.order);
  }

  Visit<T> visit(Visit.Outcome outcome, double now) {
    double time = Sums.of(now, -arrivedAt);
    return new Visit<>(
        item, outcome, outcome == Visit.Outcome.SERVED ? Sums.tidied(waited, 4 * now) : time, time);
  }
}
