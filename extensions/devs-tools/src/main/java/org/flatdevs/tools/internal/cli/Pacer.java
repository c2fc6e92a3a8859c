package org.flatdevs.tools.internal.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.flatdevs.RealTime;
import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.tools.internal.events.EventFeed;
import org.jspecify.annotations.Nullable;

/**
 * Takes a run to its end, in virtual or real time, with a pause now and then to show progress or to
 * save it.
 */
final class Pacer {
  /** Something to do at an interval of wall time, while the run is paused. */
  record Chore(Duration interval, Runnable action) {}

  private final Driver<?> simulation;
  private final EventFeed events;
  private final @Nullable RealTime realTime;
  private final TimeOption until;
  private final long lastTick;
  private volatile boolean cancelled;

  Pacer(Simulation<?> simulation, EventFeed events, @Nullable RealTime realTime, TimeOption until) {
    this.simulation = Driver.of(simulation);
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

  void run(Progress progress, Optional<Chore> chore) {
    long interval = chore.map(given -> given.interval.toNanos()).orElse(Long.MAX_VALUE);
    long period =
        Math.min(
            interval / 4, progress.isShown ? Progress.INTERVAL_MILLIS * 1_000_000 : Long.MAX_VALUE);
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    try {
      // A stop would hold real time back, so such a run goes in slices instead.
      if ((progress.isShown || chore.isPresent()) && realTime == null) {
        Future<?> unused =
            timer.scheduleWithFixedDelay(simulation::stop, period, period, TimeUnit.NANOSECONDS);
      }
      long done = System.nanoTime();
      do {
        advance();
        progress.show(this::status);
        if (System.nanoTime() - done >= interval && !cancelled && !isOver()) {
          chore.orElseThrow().action.run();
          done = System.nanoTime();
        }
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
