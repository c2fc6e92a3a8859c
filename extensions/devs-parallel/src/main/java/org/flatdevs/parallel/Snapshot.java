package org.flatdevs.parallel;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Simulation;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.run.Checkpoint;
import org.flatdevs.internal.run.Driver;
import org.flatdevs.parallel.internal.state.SavedState;
import org.flatdevs.parallel.internal.state.StateSaver;

/**
 * A moment of a paused simulation, on any engine, that it can go back to any number of times. It
 * holds the models' states and random streams, the clock, the queued input and the statistics.
 * Observers stay as they are.
 */
public final class Snapshot {
  private final Driver<?> driver;
  private final Checkpoint checkpoint;
  private final List<SavedState> states = new ArrayList<>();

  private Snapshot(Driver<?> driver) {
    this.driver = driver;
    checkpoint = driver.checkpoint();
    Roster roster = driver.tree().roster();
    StateSaver saver = new StateSaver(roster, object -> driver.tree().find(object) >= 0);
    for (int model = 0; model < roster.size(); model++) {
      if (roster.type(model).isAtomic()) {
        states.add(saver.saveOrRefuse(model, "A snapshot"));
      }
    }
  }

  /**
   * Takes a snapshot.
   *
   * @param simulation one that is between runs
   * @return the snapshot
   * @throws IllegalArgumentException if a state cannot be copied. It names the field
   */
  public static Snapshot of(Simulation<?> simulation) {
    return new Snapshot((Driver<?>) simulation);
  }

  /**
   * Gives the moment.
   *
   * @return what the clock read
   */
  public double time() {
    return checkpoint.time();
  }

  /** Puts the simulation and the modeller's own objects back as they were, even after a fault. */
  public void restore() {
    driver.rewind(checkpoint, () -> states.forEach(SavedState::restore));
  }
}
