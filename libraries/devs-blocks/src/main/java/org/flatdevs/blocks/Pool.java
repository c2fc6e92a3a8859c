package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Equal units, the line of jobs that wait for them, and the jobs that have them. It is the common
 * part of a station and a resource. No job overtakes the first in the line, even if it would fit.
 */
abstract class Pool<T> {
  final Capacity capacity;
  final Line<T> line = new Line<>();
  final Agenda<Job<T>> running = new Agenda<>();

  /** The running jobs, the least urgent first; null if none can be chosen for interruption. */
  private final @Nullable Agenda<Agenda.Note<Job<T>>> victims;

  /** The units that the present shift offers. */
  int offered;

  /** The units that running jobs have. */
  int busy;

  /** The units that are taken, but by no running job. */
  int held;

  private long shift;
  double shiftEnd = Block.NEVER;

  long interruptions;
  private long served;
  private double waits;
  private double stays;

  // Each of these is a number of items or units, summed over time up to summedTo.
  private double lineTime;
  private double busyTime;
  private double heldTime;
  private double offDutyTime;

  /** The same for the units that running jobs have beyond one each. */
  private double extraTime;

  private double summedTo;

  Pool(Capacity capacity) {
    this.capacity = capacity;
    victims = capacity.interrupts() ? new Agenda<>() : null;
    offered = capacity.units();
  }

  final void open(double now) {
    summedTo = now;
    Timetable shifts = capacity.shifts();
    if (shifts != null) {
      enterShift(shifts, shifts.stepAt(now));
    }
  }

  private void enterShift(Timetable shifts, long step) {
    shift = step;
    offered = (int) shifts.valueOf(step);
    shiftEnd = shifts.startOf(step + 1);
  }

  /** Must come before any change at a later time. */
  final void catchUp(double now) {
    double elapsed = now - summedTo;
    summedTo = now;
    lineTime += line.size * elapsed;
    busyTime += busy * elapsed;
    if (busy != running.size || held != 0 || offered != capacity.units()) {
      extraTime += (busy - running.size) * elapsed;
      heldTime += held * elapsed;
      offDutyTime += offDuty() * elapsed;
    }
  }

  /** Work that goes on past its shift counts as offered, so that utilisation stays at most 1. */
  private int offDuty() {
    return capacity.units() - Math.max(offered, busy + held);
  }

  /** How many units may be in use now. */
  int usable() {
    return offered;
  }

  final boolean fits(Job<T> job) {
    return job.amount <= usable() - busy - held;
  }

  /** Takes in a job that has just come. It starts if it can, and otherwise joins the line. */
  final void enter(Job<T> job, double now) {
    job.arrivedAt = now;
    job.joinedAt = now;
    if (line.size == 0 && fits(job)) {
      start(job, now);
      return;
    }
    line.add(job);
    // Without pre-emption, only a job that fits can have changed what the line may do.
    if (victims != null || fits(job)) {
      serveLine(now);
    }
  }

  final void serveLine(double now) {
    while (line.size > 0) {
      Job<T> first = line.first();
      if (!fits(first)
          && (capacity.preemption() == Interruption.FINISH || !makeRoomFor(first, now))) {
        return;
      }
      line.remove(first);
      start(first, now);
    }
  }

  private void start(Job<T> job, double now) {
    job.waited += now - job.joinedAt;
    job.hasStarted = true;
    if (starts(job, now)) {
      busy += job.amount;
      job.key = Sums.after(now, job.remaining);
      running.add(job);
      if (victims != null) {
        job.note = new Agenda.Note<>(job, -job.priority, -job.order);
        victims.add(job.note);
      }
    }
  }

  /** Hears that a job has its units, and says whether it is to run for its time. */
  abstract boolean starts(Job<T> job, double now);

  /** Hears that a job has stopped running before its end. */
  void wasInterrupted(Job<T> job, double now) {}

  /** Ends the first running job, and frees its units. */
  final Job<T> finishFirst(double now) {
    Job<T> job = running.first();
    stop(job);
    countServed(job, now);
    return job;
  }

  final void countServed(Job<T> job, double now) {
    served++;
    waits += job.waited;
    stays += now - job.arrivedAt;
  }

  private void stop(Job<T> job) {
    running.remove(job);
    busy -= job.amount;
    spare(job);
  }

  /** Keeps a running job from being chosen for interruption. */
  final void spare(Job<T> job) {
    if (victims != null && job.note != null) {
      victims.remove(job.note);
      job.note = null;
    }
  }

  final void interrupt(Job<T> job, Interruption how, double now) {
    stop(job);
    job.remaining = how == Interruption.RESUME ? Math.max(0, Sums.of(job.key, -now)) : job.work;
    job.key = job.priority;
    job.joinedAt = now;
    line.add(job);
    interruptions++;
    wasInterrupted(job, now);
  }

  /** Interrupts less urgent jobs, but only if that frees enough, and none that is not needed. */
  private boolean makeRoomFor(Job<T> urgent, double now) {
    Agenda<Agenda.Note<Job<T>>> candidates = requireNonNull(victims);
    if (urgent.amount > usable()) {
      return false;
    }
    // Work that is finishing past its shift is not the urgent job's to clear.
    long lacking = (long) urgent.amount - Math.max(0, usable() - busy - held);
    List<Agenda.Note<Job<T>>> chosen = new ArrayList<>();
    while (lacking > 0 && candidates.size > 0 && urgent.outranks(candidates.first().value)) {
      lacking -= candidates.first().value.amount;
      chosen.add(candidates.take());
    }
    chosen.forEach(candidates::add);
    if (lacking > 0) {
      return false;
    }
    for (int i = chosen.size() - 1; i >= 0; i--) {
      Job<T> victim = chosen.get(i).value;
      if (lacking + victim.amount <= 0) {
        lacking += victim.amount;
      } else {
        interrupt(victim, capacity.preemption(), now);
      }
    }
    return true;
  }

  final void changeShifts(double now) {
    while (shiftEnd <= now) {
      enterShift(requireNonNull(capacity.shifts()), shift + 1);
      while (capacity.atShiftEnd() != Interruption.FINISH
          && busy + held > offered
          && requireNonNull(victims).size > 0) {
        interrupt(victims.first().value, capacity.atShiftEnd(), now);
      }
    }
  }

  final long served() {
    return served;
  }

  /** The sums over time that a subclass makes its shares from. */
  record Times(double busy, double held, double offered) {}

  /** Adds the figures that every pool has. */
  final Times report(Figures figures, double now, double span) {
    double elapsed = now - summedTo;
    double inLine = lineTime + line.size * elapsed;
    figures.mean("wait", waits, (double) served);
    figures.mean("line", inLine, span);
    figures.mean("time", stays, (double) served);
    figures.mean("present", inLine + busyTime - extraTime + running.size * elapsed, span);
    return new Times(
        busyTime + busy * elapsed,
        heldTime + held * elapsed,
        capacity.units() * span - (offDutyTime + offDuty() * elapsed));
  }
}
