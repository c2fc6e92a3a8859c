package org.flatdevs.tools.trace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellListener;
import org.flatdevs.continuous.Segment;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.model.States;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Streams a run to a file: the first state of each atomic model and each cell, and then every
 * input, output, new state, birth and retirement. Close it to make the file whole.
 */
public final class TraceFile implements AutoCloseable {
  /** The file, or what to call a stream. */
  private final Object file;

  private final Driver<?> simulation;
  private final Writer out;
  private final EntryWriter writer;
  private final TracedPaths traced;
  private @Nullable Samples samples;
  private boolean closed;

  private TraceFile(
      Object file, Simulation<?> simulation, Writer out, EntryWriter writer, TracedPaths traced) {
    this.out = out;
    this.file = file;
    this.simulation = Driver.of(simulation);
    this.writer = writer;
    this.traced = traced;
  }

  /**
   * Traces every model, in the format that the file's ending names.
   *
   * @param simulation the run to follow
   * @param file ends in .csv, .jsonl or .vcd
   * @return the open trace
   */
  public static TraceFile open(Simulation<?> simulation, Path file) {
    return open(simulation, file, formatOf(file), List.of());
  }

  /**
   * Traces some of the models.
   *
   * @param simulation the run to follow
   * @param file is replaced if it exists
   * @param format the form of the file
   * @param paths such as {@code clerks[*]} or {@code forest(3,*)}, each with all that it holds;
   *     none for every model
   * @return the open trace
   */
  public static TraceFile open(
      Simulation<?> simulation, Path file, TraceFormat format, List<String> paths) {
    return open(simulation, file, () -> TextFiles.create(file), format, paths);
  }

  /**
   * Traces some of the models to a stream.
   *
   * @param simulation the run to follow
   * @param out receives the trace in UTF-8, and is closed with it
   * @param format the form of the trace
   * @param paths such as {@code clerks[*]}, each with all that it holds; none for every model
   * @return the open trace
   */
  public static TraceFile open(
      Simulation<?> simulation, OutputStream out, TraceFormat format, List<String> paths) {
    return open(simulation, "the trace", () -> TextFiles.writer(out), format, paths);
  }

  private static TraceFile open(
      Simulation<?> simulation,
      Object file,
      Supplier<Writer> opener,
      TraceFormat format,
      List<String> paths) {
    ModelNode root = simulation.structure();
    TracedPaths chosen = new TracedPaths(root, paths);
    if (format == TraceFormat.VCD) {
      VcdEntries.requireFew(root, chosen);
    }
    Writer out = opener.get();
    try {
      EntryWriter writer =
          switch (format) {
            case CSV -> new CsvEntries(out);
            case CADMIUM -> new CadmiumEntries(out, Driver.of(simulation).assembled().size());
            case JSONL -> new JsonEntries(out);
            case VCD ->
                new VcdEntries(out, file instanceof Path path ? path : null, simulation, chosen);
          };
      TraceFile trace = new TraceFile(file, simulation, out, writer, chosen);
      trace.follow();
      return trace;
    } catch (IOException failure) {
      throw Mistake.cannot("write", file, failure);
    }
  }

  /**
   * Reads a file's ending.
   *
   * @param file ends in .csv, .jsonl or .vcd
   * @return the format that it names
   */
  public static TraceFormat formatOf(Path file) {
    return switch (TextFiles.ending(file)) {
      case "csv" -> TraceFormat.CSV;
      case "jsonl", "ndjson" -> TraceFormat.JSONL;
      case "vcd" -> TraceFormat.VCD;
      default ->
          throw new Mistake("The name of the trace " + file + " must end in .csv, .jsonl or .vcd.");
    };
  }

  /**
   * Writes the variables of each continuous model at a fixed interval, in the place of its steps
   * and the segments that it sends. Call it before the run.
   *
   * @param interval at least one tick. The samples are at its multiples
   * @return this trace
   */
  public synchronized TraceFile sampleEvery(double interval) {
    requireInterval(interval, simulation.clock().resolution());
    samples = new Samples(BigDecimal.valueOf(interval), traced::has);
    samples.start(simulation.structure(), time());
    return this;
  }

  private static void requireInterval(double interval, double tick) {
    if (!(interval >= tick && Double.isFinite(interval))) {
      throw new Mistake(
          "The interval between samples must be finite and at least one tick of "
              + tick
              + ", but is "
              + interval
              + ".");
    }
  }

  /** Writes the samples that are due before a cycle, and gives the samples if there are any. */
  private synchronized Optional<Samples> samplesBefore(Cycle cycle) {
    if (samples != null) {
      samples.writeUpTo(cycle.exactTime(), false, this::write);
    }
    return Optional.ofNullable(samples);
  }

  /** Whether samples take the place of a model's steps. */
  private boolean isSampled(Cycle cycle, ModelNode model) {
    return samples != null && samplesBefore(cycle).orElseThrow().has(model);
  }

  private void follow() {
    ModelNode root = simulation.structure();
    simulation.trace(
        new TraceListener() {
          @Override
          public void sent(Cycle cycle, ModelNode model, String port, int index, Object message) {
            if (!(isSampled(cycle, model) && message instanceof Segment)
                && !CellSpaces.isTile(model)) {
              add(cycle, "output", model, port, index, message);
            }
          }

          @Override
          public void injected(Cycle cycle, String port, int index, Object message) {
            Optional<Samples> unused = samplesBefore(cycle);
            add(cycle, "input", root, port, index, message);
          }

          @Override
          public void retired(Cycle cycle, ModelNode member) {
            samplesBefore(cycle).ifPresent(taken -> taken.remove(member));
            add(cycle, Entry.RETIREMENT, member, "", NO_INDEX, member.model());
          }

          @Override
          public void born(Cycle cycle, ModelNode member) {
            samplesBefore(cycle).ifPresent(taken -> taken.add(member, cycle.time()));
            add(cycle, Entry.BIRTH, member, "", NO_INDEX, member.model());
            writeCells(cycle.exactTime(), cycle.step(), member);
            Nodes.ownChildren(member).forEach(child -> addFirstStates(cycle, child));
          }

          @Override
          public void transition(Cycle cycle, ModelNode model, TransitionKind kind) {
            if (isSampled(cycle, model)) {
              requireNonNull(samples).noteTransition(model, cycle.time());
            } else if (CellSpaces.isTile(model)) {
              addRound(cycle, model, kind);
            } else if (traced.has(model)) {
              add(
                  cycle,
                  kind.name().toLowerCase(Locale.ROOT),
                  model,
                  "",
                  NO_INDEX,
                  States.of(model, () -> cycle.exactTime().doubleValue()));
            }
          }

          @Override
          public void restored(Cycle cycle) {
            whileOpen(
                () -> {
                  if (samples != null) {
                    samples.start(root, cycle.exactTime());
                  }
                  if (writer.restore(cycle)) {
                    writeStates();
                  }
                });
          }

          @Override
          public boolean readsState() {
            return true;
          }
        });
    writeStates();
  }

  private void addFirstStates(Cycle cycle, ModelNode node) {
    if (node.isAtomic()) {
      add(cycle, "start", node, "", TraceListener.NO_INDEX, node.model());
    }
    writeCells(cycle.exactTime(), cycle.step(), node);
    Nodes.ownChildren(node).forEach(child -> addFirstStates(cycle, child));
  }

  private void writeCells(BigDecimal time, long step, ModelNode node) {
    traced
        .cellsOf(node)
        .forEach(
            cell ->
                write(
                    new Entry(
                        time,
                        step,
                        "start",
                        node,
                        cell,
                        "",
                        TraceListener.NO_INDEX,
                        CellSpaces.at(node).state(cell))));
  }

  private void addRound(Cycle round, ModelNode tile, TransitionKind kind) {
    ModelNode space = tile.parent().orElseThrow();
    if (!traced.mayHaveCellsOf(space)) {
      return;
    }
    BigDecimal time = round.exactTime();
    CellSpaces.replay(
        round,
        tile,
        kind,
        new CellListener<>() {
          @Override
          public void published(Cycle cycle, CellId cell, Object state) {
            addCell("output", cell, Entry.PUBLISHED, state);
          }

          @Override
          public void changed(Cycle cycle, CellId cell, Object before, Object after) {
            addCell("change", cell, "", after);
          }

          private void addCell(String event, CellId cell, String port, Object state) {
            if (traced.has(space, cell)) {
              write(
                  new Entry(
                      time, round.step(), event, space, cell, port, TraceListener.NO_INDEX, state));
            }
          }
        });
  }

  private BigDecimal time() {
    return simulation.clock().toExactTime(simulation.tick());
  }

  private void writeStates() {
    BigDecimal start = time();
    Nodes.walk(
        simulation.structure(),
        node -> {
          if (node.isAtomic() && traced.has(node)) {
            write(
                new Entry(
                    start,
                    0,
                    "start",
                    node,
                    null,
                    "",
                    TraceListener.NO_INDEX,
                    States.of(node, start::doubleValue)));
          }
          writeCells(start, 0, node);
        });
  }

  private void add(
      Cycle cycle, String event, ModelNode node, String port, int index, Object value) {
    if (traced.has(node)) {
      write(new Entry(cycle.exactTime(), cycle.step(), event, node, null, port, index, value));
    }
  }

  private interface Writing {
    void run() throws IOException;
  }

  private void write(Entry entry) {
    whileOpen(() -> writer.write(entry));
  }

  private synchronized void whileOpen(Writing writing) {
    try {
      if (!closed) {
        writing.run();
      }
    } catch (IOException failure) {
      throw Mistake.cannot("write", file, failure);
    } catch (UncheckedIOException failure) {
      throw Mistake.cannot("write", file, requireNonNull(failure.getCause()));
    }
  }

  /**
   * Passes on what has been written so far. Call it before a checkpoint, so that a kill leaves no
   * gap between the two.
   */
  public void flush() {
    whileOpen(out::flush);
  }

  /** Ends the file after a whole line, from any thread. The run may go on without it. */
  @Override
  public void close() {
    whileOpen(
        () -> {
          try (writer) {
            if (samples != null) {
              samples.writeUpTo(time(), true, this::write);
            }
            writer.end(time());
          } finally {
            closed = true;
          }
        });
  }
}
