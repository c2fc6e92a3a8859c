package org.flatdevs.state;

import java.nio.file.Path;
import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.state.internal.checkpoint.CheckpointReader;
import org.flatdevs.state.internal.checkpoint.CheckpointWriter;

/**
 * Saves a paused simulation in a file, and goes on from such a file, in any JVM and on any engine.
 * Only deferred components on a cluster need a file that a cluster wrote. The file holds the
 * models' states and random streams, the clock, the queued input, the place in each event file and
 * the statistics.
 *
 * <pre>{@code
 * simulation.runUntil(100);
 * Checkpoint.write(simulation, file);
 *
 * // Later, with a new simulation of a model that was built in the same way:
 * Checkpoint.resume(simulation, file);
 * simulation.runUntil(200);
 * }</pre>
 */
public final class Checkpoint {
  private Checkpoint() {}

  /**
   * Writes a checkpoint. The file is replaced in one step, so a failure or a kill leaves it as it
   * was. On a cluster, each node writes its part to the folder that has the file's name with {@code
   * .parts} added, which all must reach under one path.
   *
   * @param simulation one that is between runs
   * @param file where to write
   * @throws IllegalArgumentException if a state cannot be stored exactly. It names the field
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public static void write(Simulation<?> simulation, Path file) {
    CheckpointWriter.write(Driver.of(simulation), "", file);
  }

  /**
   * Puts a simulation, and the modeller's own objects, where a checkpoint was written. Open the
   * run's event files first.
   *
   * @param simulation one that is between runs, with the same model, seed and resolution
   * @param file a checkpoint
   * @throws IllegalArgumentException if the file is damaged, of a later format or of another model.
   *     It gives the cause, and the simulation stays as it was, unless it is a cluster's node that
   *     refuses a deferred component
   * @throws java.io.UncheckedIOException if the file cannot be read
   */
  public static void resume(Simulation<?> simulation, Path file) {
    CheckpointReader.resume(Driver.of(simulation), "", file);
  }
}
