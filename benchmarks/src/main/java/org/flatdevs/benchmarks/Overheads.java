package org.flatdevs.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;

/** Repeats the virtual-time experiments of Glinsky and Wainer, and prints them as a table. */
public final class Overheads {
  /** The paper's 50 ms of work become 500 microseconds. */
  private static final double SCALE = 0.01;

  /** The paper gives no workload for R to U. This one keeps each run to a few seconds. */
  private static final double LARGE_MODEL_MS = 0.5;

  private static final int REPEATS = 5;

  private record Experiment(
      String name,
      Shape shape,
      int depth,
      int width,
      double internalMs,
      double externalMs,
      int events) {
    double theoryMs() {
      return events * shape.transitions(width, depth) * (internalMs + externalMs) * SCALE;
    }
  }

  private record Run(double ms, long messages) {}

  private static final List<Experiment> EXPERIMENTS =
      List.of(
          new Experiment("E", Shape.HI, 3, 6, 50, 50, 10),
          new Experiment("F", Shape.HI, 6, 3, 50, 50, 10),
          new Experiment("G", Shape.HI, 5, 5, 50, 50, 10),
          new Experiment("H", Shape.HI, 6, 6, 50, 50, 10),
          new Experiment("I", Shape.HO, 3, 6, 100, 0, 10),
          new Experiment("J", Shape.HO, 6, 3, 0, 100, 10),
          new Experiment("K", Shape.HO, 5, 5, 50, 50, 10),
          new Experiment("L", Shape.HO, 6, 6, 50, 50, 10),
          new Experiment("R", Shape.LI, 100, 100, LARGE_MODEL_MS, LARGE_MODEL_MS, 1),
          new Experiment("S", Shape.HO, 100, 100, LARGE_MODEL_MS, LARGE_MODEL_MS, 1),
          new Experiment("T", Shape.LI, 75, 150, LARGE_MODEL_MS, LARGE_MODEL_MS, 1),
          new Experiment("U", Shape.HO, 75, 150, LARGE_MODEL_MS, LARGE_MODEL_MS, 1));

  private Overheads() {}

  /**
   * The overhead is the time of a run with empty transitions over the theoretical time. Taking the
   * theoretical time from a loaded run would measure the drift of a shared machine instead.
   */
  public static void main(String[] args) {
    System.out.println(
        "| Model | Type, depth, width | Theoretical ms | Loaded flat ms | Overhead, flat |"
            + " Overhead, hierarchical | Hierarchical / flat | Messages an event, flat | Messages"
            + " an event, hierarchical |");
    for (Experiment experiment : EXPERIMENTS) {
      Run flat = emptyRun(experiment, Engine.flat());
      Run hierarchical = emptyRun(experiment, Engine.hierarchical());
      Work work =
          Work.calibrated(
              experiment.internalMs() * SCALE / 1000, experiment.externalMs() * SCALE / 1000);
      System.out.printf(
          Locale.ROOT,
          "| %s | %s, %d, %d | %,.0f | %,.0f | %.2g%% | %.2g%% | %.1f | %,d | %,d |%n",
          experiment.name(),
          experiment.shape(),
          experiment.depth(),
          experiment.width(),
          experiment.theoryMs(),
          run(experiment, Engine.flat(), work).ms(),
          100 * flat.ms() / experiment.theoryMs(),
          100 * hierarchical.ms() / experiment.theoryMs(),
          hierarchical.ms() / flat.ms(),
          flat.messages(),
          hierarchical.messages());
    }
  }

  private static Run emptyRun(Experiment experiment, Engine engine) {
    for (long end = System.nanoTime() + 500_000_000; System.nanoTime() < end; ) {
      run(experiment, engine, Work.NONE);
    }
    return Stream.generate(() -> run(experiment, engine, Work.NONE))
        .limit(REPEATS)
        .sorted(Comparator.comparingDouble(Run::ms))
        .toList()
        .get(REPEATS / 2);
  }

  private static Run run(Experiment experiment, Engine engine, Work work) {
    DevStone model = new DevStone(experiment.shape(), experiment.width(), experiment.depth(), work);
    try (Simulation<?> simulation = model.start(Settings.defaults().withEngine(engine))) {
      model.inject(simulation, experiment.events());
      long start = System.nanoTime();
      simulation.run();
      double ms = (System.nanoTime() - start) / 1e6;
      Checks.equal(
          "transitions",
          model.totals().internals(),
          experiment.events()
              * experiment.shape().transitions(experiment.width(), experiment.depth()));
      long messages =
          engine == Engine.flat()
              ? simulation.statistics().messagesDelivered()
              : simulation.engineCounts().values().stream().mapToLong(Long::longValue).sum();
      return new Run(ms, messages / experiment.events());
    }
  }
}
