package org.flatdevs.internal.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.flatdevs.InputPort;
import org.flatdevs.Simulation;

/** A simulation as extensions see it. Every simulation is one. */
public interface Driver<M> extends Simulation<M> {
  static <M> Driver<M> of(Simulation<M> simulation) {
    return (Driver<M>) simulation;
  }

  Structure assembled();

  /** What makes this simulation's kernels. */
  KernelFactory engine();

  Kernel kernel();

  Clock clock();

  /** The clock's reading. */
  long tick();

  /** When the next cycle is due, counting queued input. */
  long nextTick();

  /** Does what {@link #runUntil(double)} does, for a time with more digits than a double has. */
  void runUntil(BigDecimal time);

  /** Does what {@link #runBefore(double)} does, for a time with more digits than a double has. */
  void runBefore(BigDecimal time);

  /** Does what {@link #inject} does, for a tick within the clock's range. */
  <T> void injectAt(InputPort<T> port, long tick, T message);

  /** Says which models rounding to ticks has distorted, since the start or the last restore. */
  List<String> warnings();

  /**
   * Where each source of input keeps its place, by its key, so that the place is saved with the
   * run.
   */
  Map<String, RunState.Bookmark> bookmarks();

  /**
   * Does what {@link #close} does, but remote models can still be read until that is called too.
   */
  void end();

  /** Saves a run that is between calls. */
  RunState save();

  /**
   * Goes to a saved run with a new kernel, which also ends the effect of a fault.
   *
   * @param restoreModels runs while there is no kernel
   */
  void restore(RunState saved, Runnable restoreModels);
}
