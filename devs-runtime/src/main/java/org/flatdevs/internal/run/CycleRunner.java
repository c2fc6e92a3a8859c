package org.flatdevs.internal.run;

import org.flatdevs.SimulationException;
import org.flatdevs.Statistics;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Counts;
import org.flatdevs.internal.kernel.Faults;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.Setup;
import org.flatdevs.internal.run.Injections.Injection;
import org.flatdevs.internal.type.ModelType;
import org.jspecify.annotations.Nullable;

/** Runs the cycles of one kernel: it merges queued input with the kernel's own events. */
final class CycleRunner {
  final Injections injections = new Injections();

  private final Setup setup;
  private final Kernel kernel;
  private final Faults faults;
  private final ZeroTimeGuard guard;
  private final boolean classic;
  private @Nullable Reporter reporter;

  private long now;

  /** How many cycles have run at {@link #now}. */
  private long step;

  private long cycles;
  private boolean fired;
  private boolean watched;
  private volatile boolean stopRequested;

  CycleRunner(Setup setup, Kernel kernel, Faults faults) {
    this.setup = setup;
    this.kernel = kernel;
    this.faults = faults;
    guard = new ZeroTimeGuard(setup, kernel);
    classic = setup.tree().isClassic();
    now = setup.start();
  }

  long now() {
    return now;
  }

  /** Whether a cycle has run at the current tick. */
  boolean hasRunNow() {
    return step > 0;
  }

  long next() {
    return Math.min(kernel.next(), injections.next());
  }

  long nextInternal() {
    return kernel.next();
  }

  /** Moves the clock on to a tick with no cycle before it. */
  void skipTo(long tick) {
    if (tick > now) {
      now = tick;
      step = 0;
    }
  }

  void requestStop() {
    stopRequested = true;
  }

  boolean takeStopRequest() {
    if (!stopRequested) {
      return false;
    }
    stopRequested = false;
    return true;
  }

  /** Runs every cycle up to and at {@code limit}. Returns false if it was stopped first. */
  boolean runThrough(long limit) {
    while (!takeStopRequest()) {
      long next = next();
      if (next > limit) {
        return true;
      }
      open(next);
      finish();
      runPlainCycles(Math.min(limit, Clock.LAST));
    }
    return false;
  }

  /** The loop that most cycles run in: those with no input, no listener and no sign of a loop. */
  private void runPlainCycles(long limit) {
    Reporter active = reporter;
    while (!stopRequested && active == reporter && (active == null || active.onlyObserves())) {
      long next = kernel.next();
      long nextStep = next == now ? step : 0;
      if (next > limit || next >= injections.next() || nextStep >= guard.firstStep) {
        return;
      }
      now = next;
      step = nextStep;
      kernel.cycle(next);
      cycles++;
      step++;
      if (active != null) {
        active.report(next, nextStep);
      }
    }
  }

  /** Runs the first half of the cycle at {@link #next}: the output of whatever fires. */
  void open(long next) {
    if (next == Clock.BEYOND) {
      throw pastRange();
    }
    step = next == now ? step : 0;
    now = next;
    watched = step >= guard.firstStep && guard.watches(next, step);
    if (watched || reporter != null) {
      reporter().prepare(watched);
    }
    fired = injections.next() != next || (!classic && kernel.next() == next);
    if (fired) {
      kernel.output(next);
    }
  }

  /** Runs the second half of a cycle: input, transitions and the report. */
  void finish() {
    if (injections.next() == now && !(classic && fired)) {
      takeInput();
    }
    kernel.transition(now);
    cycles++;
    step++;
    if (reporter != null) {
      report(reporter);
    }
  }

  private void takeInput() {
    do {
      Injection injection = injections.take();
      kernel.input(now, injection.port(), injection.message());
      if (reporter != null) {
        reporter.injected(injection);
      }
    } while (!classic && injections.next() == now);
  }

  private void report(Reporter active) {
    if (watched) {
      guard.note(active.journal);
    }
    active.report(now, step - 1);
    if (next() != now) {
      active.instantComplete(now);
    }
  }

  Reporter reporter() {
    if (reporter == null) {
      reporter = new Reporter(setup.tree(), setup.clock(), faults, kernel);
    }
    return reporter;
  }

  Statistics statistics() {
    Counts counts = new Counts();
    kernel.addCounts(counts);
    return new RunStatistics(
        cycles,
        counts.internal,
        counts.external,
        counts.confluent,
        counts.sent,
        injections.taken(),
        counts.delivered,
        counts.roundedToZero);
  }

  /** Every model that is not passive is now out of range, so the first of them is named. */
  private SimulationException pastRange() {
    Roster roster = setup.tree().roster();
    for (int model = 0; model < roster.size(); model++) {
      ModelType type = roster.type(model);
      double advance;
      try {
        advance =
            type.isAtomic() ? type.atomic().timeAdvance(roster.models[model]) : Double.MAX_VALUE;
      } catch (Throwable cause) {
        return faults.threw(model, Role.TIME_ADVANCE, now, cause);
      }
      if (advance < Double.MAX_VALUE) {
        String reason = "its time advance of " + advance + " puts its next event ";
        return faults.broke(model, Role.TIME_ADVANCE, now, reason + setup.clock().pastRange());
      }
    }
    return faults.broke(
        Tree.ROOT, Role.TIME_ADVANCE, now, "the next event is " + setup.clock().pastRange());
  }
}
