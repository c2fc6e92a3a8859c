package org.flatdevs.tools.internal.cli;

import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.flatdevs.RealTime;
import org.flatdevs.Simulation;
import org.flatdevs.tools.events.EventFile;
import org.jspecify.annotations.Nullable;

/** Takes a run to its end, in virtual or real time, with a pause now and then to show progress. */
final class Pacer {
  private final Simulation<?> simulation;
  private final @Nullable EventFile events;
  private final @Nullable RealTime realTime;
  private final double until;
  private volatile boolean cancelled;

  Pacer(
      Simulation<?> simulation,
      @Nullable EventFile events,
      @Nullable RealTime realTime,
      double until) {
    this.simulation = simulation;
    this.events = events;
    this.realTime = realTime;
    this.until = until;
  }

  void cancel() {
    cancelled = true;
    if (realTime == null) {
      simulation.stop();
    } else {
      realTime.stop();
    }
  }

  void run(Progress progress) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    try {
      // A stop would hold real time back, so such a run goes in slices instead.
      if (progress.isShown && realTime == null) {
        Future<?> unused =
            timer.scheduleWithFixedDelay(
                simulation::stop,
                Progress.INTERVAL_MILLIS,
                Progress.INTERVAL_MILLIS,
                TimeUnit.MILLISECONDS);
      }
      do {
        advance();
        progress.show(this::status);
      } while (!cancelled && !isOver());
    } finally {
      timer.shutdownNow();
    }
  }

  private void advance() {
    if (realTime == null) {
      if (events == null) {
        simulation.runUntil(until);
      } else {
        events.runUntil(until);
      }
    } else if (events == null) {
      realTime.runUntil(nextStop());
    } else {
      events.runUntil(realTime, nextStop());
    }
  }

  /** Nobody can post input to a command, so a passive model does not wait for any. */
  private double nextStop() {
    double next = Math.min(until, simulation.nextEventTime());
    return Math.max(simulation.time(), Double.isFinite(next) ? next : lastInput());
  }

  private boolean isOver() {
    double next = simulation.nextEventTime();
    if (Double.isInfinite(until)) {
      return Double.isInfinite(next)
          && simulation.time() >= lastInput() - simulation.settings().resolution();
    }
    return simulation.time() >= until && next > until;
  }

  private double lastInput() {
    return events == null ? 0 : events.lastTime();
  }

  private String status() {
    String share =
        Double.isFinite(until) && until > 0
            ? String.format(Locale.ROOT, " (%.0f%%)", 100 * simulation.time() / until)
            : "";
    return String.format(
        Locale.ROOT,
        "time %,.1f%s, %,d cycles",
        simulation.time(),
        share,
        simulation.statistics().cycles());
  }
}
