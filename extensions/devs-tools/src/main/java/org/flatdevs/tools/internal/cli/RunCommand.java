package org.flatdevs.tools.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeReport;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.RunState;
import org.flatdevs.tools.internal.events.EventFeed;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.report.Report;
import org.flatdevs.tools.trace.TraceFile;
import org.flatdevs.tools.trace.TraceFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs one model once. */
@CommandLine.Command(name = "run", description = "Runs a model once, and prints a summary.")
public class RunCommand implements Callable<Integer> {
  @Mixin protected ModelOptions model = new ModelOptions();
  @Mixin RunOptions run = new RunOptions();
  @Mixin CheckpointOptions checkpoints = new CheckpointOptions();

  @Option(
      names = "--input",
      paramLabel = "[PORT=]FILE",
      description =
          "Events for the model's input ports, or for one. Several files are merged by time.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Writes every message and state, as .csv, .jsonl or .vcd; or - for standard output.")
  @Nullable Path trace;

  @Option(
      names = "--trace-format",
      paramLabel = "FORMAT",
      description = "csv, jsonl, vcd or cadmium, whatever the file's ending.")
  @Nullable TraceFormat traceFormat;

  @Option(
      names = "--trace-path",
      paramLabel = "PATH",
      description = "Traces only these models or cells, such as 'clerks[*]' or 'forest(3,*)'.")
  List<String> tracePaths = new ArrayList<>();

  @Option(
      names = "--trace-every",
      paramLabel = "TIME",
      converter = TimeOption.Converter.class,
      description = "Samples continuous models at this interval, in the place of their steps.")
  @Nullable TimeOption traceEvery;

  @Option(names = "--report", paramLabel = "FILE", description = "Writes an HTML report.")
  @Nullable Path report;

  @Option(
      names = "--real-time",
      paramLabel = "SECONDS",
      arity = "0..1",
      converter = TimeOption.Converter.class,
      preprocessor = OptionalSeconds.class,
      description = "Makes a unit of model time last this long. Default: 1.")
  @Nullable TimeOption realTime;

  /** Keeps {@code --real-time} from taking the class's name for its value. */
  static final class OptionalSeconds implements CommandLine.IParameterPreprocessor {
    @Override
    @SuppressWarnings({"JdkObsolete", "NonApiType"}) // Picocli's signature.
    public boolean preprocess(
        Stack<String> rest,
        CommandSpec command,
        CommandLine.Model.ArgSpec option,
        Map<String, Object> info) {
      if (!"=".equals(info.get("separator"))
          && (rest.isEmpty() || !rest.peek().matches("[+-]?[\\d.].*"))) {
        rest.push("1");
      }
      return false;
    }
  }

  @Spec @Nullable CommandSpec spec;

  /** Lets a subclass choose another engine. */
  protected Settings adjust(Settings settings) {
    return settings;
  }

  @Override
  public Integer call() {
    List<InputOption> files = inputs.stream().map(InputOption::parse).toList();
    checkpoints.openFolders();
    Path traceFile = Outputs.isStandard(trace) ? null : trace;
    Outputs.check(
        Stream.concat(files.stream().map(InputOption::file), model.files().stream()).toList(),
        traceFile,
        report,
        checkpoints.file);
    Outputs.check(Stream.ofNullable(checkpoints.resume).toList(), traceFile, report);
    checkpoints.check();
    if (trace == null && (traceFormat != null || !tracePaths.isEmpty())) {
      throw new Mistake("--trace-format and --trace-path need --trace FILE.");
    }
    if (traceEvery != null
        && (trace == null
            || !(traceEvery.value() >= run.resolution.value()
                && Double.isFinite(traceEvery.value())))) {
      throw new Mistake(
          "--trace-every needs --trace FILE, and a finite time of at least one tick.");
    }
    if (realTime != null && !(realTime.value() >= 1e-9 && realTime.value() <= 1e9)) {
      throw new Mistake(
          "--real-time must lie between 1e-9 and 1e9 seconds, but is " + realTime.text() + ".");
    }
    checkpoints.lendTo(run, requireNonNull(spec).commandLine().getParseResult()::hasMatchedOption);
    try (Simulation<?> simulation = model.start(adjust(run.settings()));
        EventFeed events =
            new EventFeed(
                simulation, files.stream().map(file -> file.sourceIn(simulation)).toList())) {
      checkpoints.begin(simulation, model.recipe());
      try (RealTime paced =
          realTime == null
              ? null
              : RealTime.of(simulation, Duration.ofNanos(Math.round(realTime.value() * 1e9)))) {
        return record(simulation, events, paced);
      }
    }
  }

  private @Nullable TraceFile openTrace(Simulation<?> simulation) {
    if (Outputs.isStandard(trace)) {
      return TraceFile.open(
          simulation,
          new StandardOutput(),
          requireNonNullElse(traceFormat, TraceFormat.CSV),
          tracePaths);
    }
    return trace == null
        ? null
        : TraceFile.open(
            simulation,
            trace,
            traceFormat == null ? TraceFile.formatOf(trace) : traceFormat,
            tracePaths);
  }

  private int record(Simulation<?> simulation, EventFeed events, @Nullable RealTime paced) {
    CommandLine line = requireNonNull(spec).commandLine();
    PrintWriter out = Outputs.isStandard(trace) ? line.getErr() : line.getOut();
    Pacer pacer = new Pacer(simulation, events, paced, run.until);
    Report recorded = report == null ? null : Report.of(simulation);
    TraceFile traced = openTrace(simulation);
    if (traced != null && traceEvery != null) {
      traced.sampleEvery(traceEvery.value());
    }
    Summary summary = new Summary(simulation);
    try (CtrlC ctrlC =
        new CtrlC(
            pacer::cancel,
            () -> finish(traced, recorded, "The run was interrupted inside a model's function."))) {
      String remark = "";
      try (Progress progress = new Progress(line.getErr())) {
        pacer.run(
            progress, checkpoints.periodic(() -> saveMidway(simulation, traced), line.getErr()));
        remark = ctrlC.wasPressed() ? "The run was interrupted." : "";
      } catch (RuntimeException fault) {
        remark = "The run failed: " + Advice.withOptions(fault.getMessage());
        throw fault;
      } finally {
        ctrlC.stopped();
        finish(traced, recorded, remark);
      }
      checkpoints.save(simulation, model.recipe());
      Driver.of(simulation).end();
      summary.print(out, ctrlC.wasPressed() ? "was interrupted at" : "ran to");
      long offered =
          Driver.of(simulation).bookmarks().values().stream()
              .mapToLong(RunState.Bookmark::size)
              .sum();
      printFiles(out, offered - simulation.statistics().messagesInjected(), paced);
      return ctrlC.wasPressed() ? Cli.INTERRUPTED : 0;
    }
  }

  /** After a kill, the trace must reach at least as far as the checkpoint. */
  private void saveMidway(Simulation<?> simulation, @Nullable TraceFile traced) {
    if (traced != null) {
      traced.flush();
    }
    checkpoints.save(simulation, model.recipe());
  }

  private void finish(@Nullable TraceFile traced, @Nullable Report recorded, String remark) {
    try (traced) {
      if (recorded != null) {
        recorded.write(requireNonNull(report), remark);
      }
    }
  }

  private void printFiles(PrintWriter out, long unused, @Nullable RealTime paced) {
    if (unused > 0) {
      Summary.line(out, "Not used", "%,d later events of %s", unused, String.join(", ", inputs));
    }
    if (paced != null) {
      RealTimeReport timing = paced.report();
      Summary.line(
          out,
          "Lateness",
          "median %.3f ms, worst %.3f ms",
          timing.medianLateness().toNanos() / 1e6,
          timing.worstLateness().toNanos() / 1e6);
    }
    if (trace != null && !Outputs.isStandard(trace)) {
      Summary.line(out, "Trace", "%s", trace);
    }
    if (report != null) {
      Summary.line(out, "Report", "%s", report);
    }
    if (checkpoints.file != null) {
      Summary.line(out, "Checkpoint", "%s", checkpoints.file);
    }
    out.flush();
  }
}
