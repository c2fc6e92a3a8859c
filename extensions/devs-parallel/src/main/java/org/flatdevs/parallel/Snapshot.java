package org.flatdevs.parallel;

import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.parallel.internal.process.ModuleAccess;
import org.flatdevs.state.internal.image.RunSnapshot;

/**
 * A moment of a paused simulation, on any engine, that it can go back to any number of times. It
 * holds the models' states and random streams, the clock, the queued input and the statistics.
 * Observers stay as they are.
 */
public final class Snapshot {
  private final RunSnapshot saved;

  private Snapshot(RunSnapshot saved) {
    this.saved = saved;
  }

  /**
   * Takes a snapshot.
   *
   * @param simulation one that is between runs
   * @return the snapshot
   * @throws IllegalArgumentException if a state cannot be copied. It names the field
   */
  public static Snapshot of(Simulation<?> simulation) {
    return new Snapshot(new RunSnapshot(Driver.of(simulation), ModuleAccess.SCOPE, "A snapshot"));
  }

  /**
   * Gives the moment.
   *
   * @return what the clock read
   */
  public double time() {
    return saved.time();
  }

  /** Puts the simulation and the modeller's own objects back as they were, even after a fault. */
  public void restore() {
    saved.restore();
  }
}
