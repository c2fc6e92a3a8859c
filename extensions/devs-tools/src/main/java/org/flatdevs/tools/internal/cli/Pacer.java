package org.flatdevs.tools.internal.cli;

import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.flatdevs.RealTime;
import org.flatdevs.Simulation;
import org.flatdevs.internal.run.Driver;
import org.flatdevs.tools.internal.events.EventFeed;
import org.jspecify.annotations.Nullable;

/** Takes a run to its end, in virtual or real time, with a pause now and then to show progress. */
final class Pacer {
  private final Driver<?> simulation;
  private final EventFeed events;
  private final @Nullable RealTime realTime;
  private final TimeOption until;
  private final long lastTick;
  private volatile boolean cancelled;

  Pacer(Simulation<?> simulation, EventFeed events, @Nullable RealTime realTime, TimeOption until) {
    this.simulation = (Driver<?>) simulation;
    this.events = events;
    this.realTime = realTime;
    this.until = until;
    lastTick = until.tick(this.simulation.clock());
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
      if (events.queueThrough(lastTick)) {
        until.exact().ifPresentOrElse(simulation::runUntil, simulation::run);
      }
      return;
    }
    double stop = nextStop();
    if (events.queueThrough(simulation.clock().lastTickOf(stop), realTime)) {
      realTime.runUntil(stop);
      if (!cancelled && stop == until.value()) {
        // Late in the clock's range, a double stands for several ticks.
        simulation.runUntil(until.exact().orElseThrow());
      }
    }
  }

  /** Nobody can post input to a command, so a passive model does not wait for any. */
  private double nextStop() {
    double next = Math.min(until.value(), simulation.nextEventTime());
    return Math.max(simulation.time(), Double.isFinite(next) ? next : events.lastTime());
  }

  private boolean isOver() {
    return simulation.nextTick() > lastTick
        && simulation.tick() >= (until.exact().isPresent() ? lastTick : events.lastTick());
  }

  private String status() {
    double end = until.value();
    String share =
        Double.isFinite(end) && end > 0
            ? String.format(Locale.ROOT, " (%.0f%%)", 100 * simulation.time() / end)
            : "";
    return String.format(
        Locale.ROOT,
        "time %,.1f%s, %,d cycles",
        simulation.time(),
        share,
        simulation.statistics().cycles());
  }
}
