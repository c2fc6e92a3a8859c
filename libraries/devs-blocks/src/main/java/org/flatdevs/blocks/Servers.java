package org.flatdevs.blocks;

import org.jspecify.annotations.Nullable;

/** The pool of a station: it adds patience, blocking and breakdowns. */
final class Servers<T> extends Pool<T> {
  private final Agenda<Agenda.Note<Job<T>>> deadlines = new Agenda<>();
  private @Nullable Breakdowns<T> breakdowns;

  /**
   * Whether anything but the end of a service has ever been due. Until then, the rest is skipped.
   */
  private boolean hasOtherEvents;

  Servers(Capacity capacity) {
    super(capacity);
    hasOtherEvents = capacity.shifts() != null;
  }

  void addBreakdowns(Breakdowns.Rule rule, long seed, double now) {
    breakdowns = new Breakdowns<>(rule, this, seed, now);
    hasOtherEvents = true;
  }

  @Override
  int usable() {
    return breakdowns == null
        ? offered
        : Math.min(offered, capacity.units() - breakdowns.downAndEmpty);
  }

  @Override
  boolean starts(Job<T> job, double now) {
    if (job.note != null) {
      deadlines.remove(job.note);
      job.note = null;
    }
    if (breakdowns != null) {
      breakdowns.assign(job);
    }
    return true;
  }

  @Override
  void wasInterrupted(Job<T> job, double now) {
    if (breakdowns != null) {
      breakdowns.unassign(job, false, now);
    }
  }

  /** Ends every service that is due, and then changes shifts and servers, and serves the line. */
  void advance(double now, boolean blocks) {
    while (running.firstKey() <= now) {
      Job<T> job = finishFirst(now);
      held += blocks ? 1 : 0;
      if (breakdowns != null) {
        breakdowns.unassign(job, blocks, now);
      }
    }
    if (hasOtherEvents) {
      changeShifts(now);
      if (breakdowns != null && breakdowns.next() <= now) {
        breakdowns.changeAll(now);
      }
    }
    serveLine(now);
  }

  void unblock() {
    if (held == 0) {
      throw new IllegalStateException(
          "A message came on \"taken\", but no server is blocked. Make the station withBlocking(),"
              + " and couple only the replies to its own items to that port.");
    }
    held--;
    if (breakdowns != null) {
      breakdowns.unblock();
    }
  }

  void setPatience(Job<T> job, double patience, double now) {
    if (patience < Block.NEVER) {
      job.note = new Agenda.Note<>(job, Sums.after(now, patience), job.order);
      deadlines.add(job.note);
      hasOtherEvents = true;
    }
  }

  /** Takes out of the line the first job whose patience has run out, if there is one. */
  @Nullable Job<T> takeImpatient(double now) {
    if (!hasOtherEvents || deadlines.firstKey() > now) {
      return null;
    }
    Job<T> job = deadlines.take().value;
    line.remove(job);
    return job;
  }

  double next() {
    double next = running.firstKey();
    if (!hasOtherEvents) {
      return next;
    }
    next = Math.min(next, Math.min(shiftEnd, deadlines.firstKey()));
    return breakdowns == null ? next : Math.min(next, breakdowns.next());
  }

  int down() {
    return breakdowns == null ? 0 : breakdowns.down;
  }

  double downTime(double now) {
    return breakdowns == null ? 0 : breakdowns.downTime(now);
  }
}
