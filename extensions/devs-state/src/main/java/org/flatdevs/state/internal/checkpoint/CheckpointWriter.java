package org.flatdevs.state.internal.checkpoint;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.engine.RunState;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.format.ByteWriter;
import org.jspecify.annotations.Nullable;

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
    CheckpointWriter writer = new CheckpointWriter(driver, recipe);
    if (driver.engine() instanceof StoredInParts) {
      PartFiles.alone(PartFiles.folderOf(file), () -> writer.writeTo(file));
    } else {
      writer.writeTo(file);
    }
  }

  private void writeTo(Path file) {
    PartFiles parts = writeParts(file);
    // The parts count only once this file names them, which is after all are on the disk.
    CheckedFile.write(
        file,
        parts == null ? CheckedFile.WHOLE : CheckedFile.IN_PARTS,
        out -> writeBody(out, parts));
    if (driver.engine() instanceof StoredInParts engine) {
      engine.keepParts();
    }
    PartFiles.delete(PartFiles.folderOf(file), name -> parts == null || !parts.has(name));
  }

  /**
   * Refuses what {@link #write} would, and leaves the file as it is. A cluster does write its
   * parts, so it can survive a lost node from now on.
   */
  public static void rehearse(Driver<?> driver, Path file) {
    CheckpointWriter writer = new CheckpointWriter(driver, "");
    writer.writeBody(new ByteWriter(OutputStream.nullOutputStream()), writer.writeParts(file));
  }

  private @Nullable PartFiles writeParts(Path file) {
    return driver.engine() instanceof StoredInParts engine
        ? engine.writeParts(PartFiles.folderOf(file), run.tick())
        : null;
  }

  private void writeBody(ByteWriter out, @Nullable PartFiles parts) {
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
    int[] stored = parts == null ? writeTimes(out) : writeParts(parts, out);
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
            stored,
            members,
            SharedParameters.write(structure, members.roots, StoredModels.scopeOf(structure), out))
        .write(
            Stream.concat(run.queued().stream(), run.offered().stream())
                .map(RunState.Input::message)
                .toList(),
            out);
  }

  /** Gives the models that this file holds itself: the coupled ones that the caller has. */
  private int[] writeParts(PartFiles parts, ByteWriter out) {
    parts.write(out);
    ModelList list = driver.assembled().modelList();
    int[] coupled =
        IntStream.range(0, list.size())
            .filter(model -> !list.type(model).isAtomic() && !list.isRemote(model))
            .toArray();
    out.count(coupled.length);
    IntStream.of(coupled).forEach(out::count);
    return coupled;
  }

  /** Gives the models that this file holds, which are all of them. */
  private int[] writeTimes(ByteWriter out) {
    Structure structure = driver.assembled();
    for (int model = 0; model < structure.size(); model++) {
      if (structure.type(model).isAtomic()) {
        StoredTimes.write(run.times().last()[model], run.times().next()[model], run.tick(), out);
      }
    }
    return IntStream.range(0, structure.size()).toArray();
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
