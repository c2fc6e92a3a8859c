package org.flatdevs.state.internal.checkpoint;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.engine.RunState;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.format.ByteWriter;

/** Writes a checkpoint, as the manual specifies it. */
public final class CheckpointWriter {

  private final Driver<?> driver;
  private final String recipe;
  private final RunState run;

  private CheckpointWriter(Driver<?> driver, String recipe) {
    this.driver = driver;
    this.recipe = recipe;
    run = driver.save();
  }

  /** The {@code recipe} says how the command line made the model, and is otherwise empty. */
  public static void write(Driver<?> driver, String recipe, Path file) {
    CheckedFile.write(file, new CheckpointWriter(driver, recipe)::writeBody);
  }

  /** Refuses what {@link #write} would, and writes nothing. */
  public static void rehearse(Driver<?> driver) {
    new CheckpointWriter(driver, "").writeBody(new ByteWriter(OutputStream.nullOutputStream()));
  }

  private void writeBody(ByteWriter out) {
    RunIdentity.of(driver, recipe).write(out);
    out.count(run.tick());
    out.real(run.time());
    Counts counts = run.counts();
    LongStream.of(
            run.step(),
            run.cycles(),
            counts.internal,
            counts.external,
            counts.confluent,
            counts.sent,
            counts.delivered,
            counts.roundedToZero,
            run.injected(),
            counts.births,
            counts.retirements,
            counts.dropped)
        .forEach(out::count);
    writeTimes(out);
    out.count(run.bookmarks().size());
    run.bookmarks()
        .forEach(
            (key, bookmark) -> {
              out.text(key);
              out.text(bookmark.name());
              out.count(bookmark.queued());
              out.count(bookmark.size());
            });
    writeInputs(run.queued(), out);
    writeInputs(run.offered(), out);
    Structure structure = driver.assembled();
    StoredMembers members = StoredMembers.write(run.populations(), run.tick(), out);
    new StoredModels(
            structure,
            members,
            SharedParameters.write(structure, members.roots, StoredModels.scopeOf(structure), out))
        .write(
            Stream.concat(run.queued().stream(), run.offered().stream())
                .map(RunState.Input::message)
                .toList(),
            out);
  }

  private void writeTimes(ByteWriter out) {
    Structure structure = driver.assembled();
    for (int model = 0; model < structure.size(); model++) {
      if (structure.type(model).isAtomic()) {
        StoredTimes.write(run.times().last()[model], run.times().next()[model], run.tick(), out);
      }
    }
  }

  private void writeInputs(List<RunState.Input> inputs, ByteWriter out) {
    PortList ports = driver.assembled().type(Structure.ROOT).inputs();
    out.count(inputs.size());
    for (RunState.Input input : inputs) {
      out.count(input.tick());
      out.text(ports.name(input.port()));
      out.whole(input.index());
    }
  }
}
