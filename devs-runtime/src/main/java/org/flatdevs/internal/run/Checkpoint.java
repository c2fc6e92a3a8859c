package org.flatdevs.internal.run;

import java.util.Map;
import org.flatdevs.internal.kernel.Counts;
import org.flatdevs.internal.kernel.Times;

/** All of a paused run but the states of its models. */
public final class Checkpoint {
  final Times times;
  final long now;
  final long step;
  final long cycles;
  final Counts counts;
  final Injections injections;
  double reading;

  Checkpoint(Times times, long now, long step, long cycles, Counts counts, Injections injections) {
    this.times = times;
    this.now = now;
    this.step = step;
    this.cycles = cycles;
    this.counts = counts;
    this.injections = injections;
  }

  public double time() {
    return reading;
  }

  /** Where a source of input keeps its place, so that going back to a checkpoint restores it. */
  public static Map<Object, Long> bookmarksOf(Driver<?> driver) {
    return driver.runner().injections.bookmarks;
  }
}
