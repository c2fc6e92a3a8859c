package release010.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.flatdevs.RealTime;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.tools.diagram.Diagram;
import org.flatdevs.tools.events.EventFile;
import org.flatdevs.tools.experiment.Estimate;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Replication;
import org.flatdevs.tools.experiment.Results;
import org.flatdevs.tools.report.Report;
import org.flatdevs.tools.trace.TraceFile;
import org.flatdevs.tools.trace.TraceFormat;
import release010.parts.Echo;
import release010.parts.EchoSimulator;
import release010.trees.Line;
import release010.trees.LinePorts;
import release010.trees.LineSimulator;

/** Uses the API of devs-tools. Its argument is a folder to write in. */
public final class ToolsApi {
  private ToolsApi() {}

  public static void main(String[] args) throws IOException {
    files(Path.of(args[0]));
    experiments(Path.of(args[0]));
  }

  private static void files(Path folder) throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "time,value\n0.5,1\n2,2\n7,3\n");
    try (Simulation<Line> simulation = LineSimulator.of(Line.of(2));
        EventFile events = EventFile.open(simulation, input);
        RealTime realTime = RealTime.of(simulation, Duration.ofNanos(1000))) {
      TraceFile all = TraceFile.open(simulation, folder.resolve("all.csv"));
      TraceFile one =
          TraceFile.open(
              simulation, folder.resolve("one"), TraceFormat.JSONL, List.of("workers[1]"));
      Report report = Report.of(simulation);
      events.runUntil(3);
      events.runUntil(realTime, 8);
      all.close();
      one.close();
      report.write(folder.resolve("plain.html"));
      report.write(folder.resolve("remarked.html"), "A remark");
      Diagram diagram = Diagram.of(simulation);
      RuntimeApi.print(
          events.size(),
          events.lastTime(),
          TraceFile.formatOf(Path.of("a.vcd")),
          TraceFormat.valueOf("CADMIUM"));
      RuntimeApi.print(diagram.toDot(), diagram.toMermaid(), diagram.toSvg().startsWith("<svg"));
    }
    show(folder.resolve("all.csv"));
    show(folder.resolve("one"));
    RuntimeApi.print(Files.readString(folder.resolve("remarked.html")).contains("A remark"));
    try (Simulation<Echo> simulation = EchoSimulator.of(new Echo());
        EventFile events = EventFile.open(simulation, input)) {
      events.run();
      RuntimeApi.print(simulation.time());
    }
  }

  private static void experiments(Path folder) throws IOException {
    Experiment<Line> sweep =
        Experiment.sweep(List.of(1, 2), Line::of, LineSimulator::of)
            .settings(Settings.defaults().withSeed(1_700_000_000_000L))
            .replications(3)
            .until(50)
            .warmUp(5)
            .confidence(0.9)
            .tally("sent", LinePorts::out, number -> number)
            .tally("out")
            .timeWeighted("first", line -> line.workers().get(0).digest())
            .timeWeighted("workers[*].digest")
            .atEnd("end", line -> line.workers().get(0).digest())
            .atEnd("workers[0].left")
            .check();
    Results results = sweep.run(2, ended -> {});
    Estimate estimate = results.estimate(2, "sent");
    RuntimeApi.print(
        sweep.pointCount(),
        sweep.replicationCount(),
        sweep.seedOf(2),
        results.failures(),
        results.replications().size(),
        estimate.count());
    System.out.printf(
        Locale.ROOT,
        "%.6f %.6f %.6f %.6f%n",
        estimate.mean(),
        estimate.halfWidth(),
        estimate.low(),
        estimate.high());
    results.writeReplications(folder.resolve("runs.csv"));
    results.writeEstimates(folder.resolve("means.csv"));
    show(folder.resolve("runs.csv"));
    RuntimeApi.print(Files.readAllLines(folder.resolve("means.csv")).get(0));
    Replication run = sweep.replicate(1, 2);
    Replication copy =
        new Replication(run.point(), run.number(), run.seed(), run.measures(), run.failure());
    RuntimeApi.print(sweep.resultsOf(List.of(copy)).estimate(2, "end").mean());
    RuntimeApi.print(new Study().get().run().estimate("out").mean());
  }

  static void show(Path file) throws IOException {
    System.out.print(Files.readString(file));
  }
}
