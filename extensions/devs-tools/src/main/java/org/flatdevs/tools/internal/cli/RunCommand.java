package org.flatdevs.tools.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeReport;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.tools.events.EventFile;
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
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Events for the model's input ports.")
  @Nullable Path input;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Writes every message and state, as .csv, .jsonl or .vcd.")
  @Nullable Path trace;

  @Option(
      names = "--trace-format",
      paramLabel = "FORMAT",
      description = "csv, jsonl, vcd or cadmium, whatever the file's ending.")
  @Nullable TraceFormat traceFormat;

  @Option(
      names = "--trace-path",
      paramLabel = "PATH",
      description = "Traces only these models, such as 'clerks[*]'.")
  List<String> tracePaths = new ArrayList<>();

  @Option(names = "--report", paramLabel = "FILE", description = "Writes an HTML report.")
  @Nullable Path report;

  @Option(
      names = "--real-time",
      paramLabel = "SECONDS",
      arity = "0..1",
      fallbackValue = "1",
      description = "Makes a unit of model time last this long. Default: 1.")
  @Nullable Double realTime;

  @Spec @Nullable CommandSpec spec;

  /** Lets a subclass choose another engine. */
  protected Settings adjust(Settings settings) {
    return settings;
  }

  @Override
  public Integer call() {
    Outputs.check(input, trace, report);
    if (trace == null && (traceFormat != null || !tracePaths.isEmpty())) {
      throw new Mistake("--trace-format and --trace-path need --trace FILE.");
    }
    if (realTime != null && !(realTime >= 1e-9 && realTime <= 1e9)) {
      throw new Mistake(
          "--real-time must lie between 1e-9 and 1e9 seconds, but is " + realTime + ".");
    }
    try (Simulation<?> simulation = model.start(adjust(run.settings()));
        EventFile events = input == null ? null : EventFile.open(simulation, input);
        RealTime paced =
            realTime == null
                ? null
                : RealTime.of(simulation, Duration.ofNanos(Math.round(realTime * 1e9)))) {
      return record(simulation, events, paced);
    }
  }

  private int record(
      Simulation<?> simulation, @Nullable EventFile events, @Nullable RealTime paced) {
    CommandLine line = requireNonNull(spec).commandLine();
    Pacer pacer = new Pacer(simulation, events, paced, run.until);
    Report recorded = report == null ? null : Report.of(simulation);
    TraceFile traced =
        trace == null
            ? null
            : TraceFile.open(
                simulation,
                trace,
                traceFormat == null ? TraceFile.formatOf(trace) : traceFormat,
                tracePaths);
    Summary summary = new Summary(simulation);
    try (CtrlC ctrlC =
        new CtrlC(
            pacer::cancel,
            () -> finish(traced, recorded, "The run was interrupted inside a model's function."))) {
      String remark = "";
      try (Progress progress = new Progress(line.getErr())) {
        pacer.run(progress);
        remark = ctrlC.wasPressed() ? "The run was interrupted." : "";
      } catch (RuntimeException fault) {
        remark = "The run failed: " + fault.getMessage();
        throw fault;
      } finally {
        ctrlC.stopped();
        finish(traced, recorded, remark);
      }
      simulation.close();
      summary.print(line.getOut(), ctrlC.wasPressed() ? "was interrupted at" : "ran to");
      printFiles(
          line.getOut(),
          events == null ? 0 : events.size() - simulation.statistics().messagesInjected(),
          paced);
      return ctrlC.wasPressed() ? Cli.INTERRUPTED : 0;
    }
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
      Summary.line(out, "Not used", "%,d later events of %s", unused, requireNonNull(input));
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
    if (trace != null) {
      Summary.line(out, "Trace", "%s", trace);
    }
    if (report != null) {
      Summary.line(out, "Report", "%s", report);
    }
    out.flush();
  }
}
