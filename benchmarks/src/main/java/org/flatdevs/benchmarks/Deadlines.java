package org.flatdevs.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.flatdevs.Deadline;
import org.flatdevs.Engine;
import org.flatdevs.InputPort;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeReport;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;

/** Repeats the real-time experiments of Glinsky and Wainer, and prints them as tables. */
public final class Deadlines {
  private static final int EVENTS = 100;

  /** The paper's 50 ms of work become 100 microseconds. */
  private static final double WORK_SECONDS = 100e-6;

  private static final int WIDTH = 9;
  private static final int DEEPEST_HIERARCHY = 999;
  private static final List<Engine> ENGINES = List.of(Engine.flat(), Engine.hierarchical());

  private record Trial(Shape shape, int depth, int width, Work work, Engine engine) {
    DevStone model() {
      return new DevStone(shape, width, depth, work);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%s %d x %d | %,d | %s",
          shape,
          depth,
          width,
          shape.atomics(width, depth),
          engine);
    }
  }

  private Deadlines() {}

  public static void main(String[] args) {
    System.out.println(
        "| Model, depth x width | Components | Engine | Period ms | Deadline ms | Success % | Worst"
            + " response ms | Median lateness us |");
    for (Engine engine : ENGINES) {
      for (int round = 0; round < 200; round++) {
        virtualMs(new Trial(Shape.HO, 20, WIDTH, Work.NONE, engine));
      }
      for (int period = 20; period <= 180; period += 80) {
        print(new Trial(Shape.HO, 8, 8, Work.NONE, engine), period, 1000);
      }
      for (Shape shape : List.of(Shape.LI, Shape.HO)) {
        for (int depth : new int[] {6, 15, DEEPEST_HIERARCHY}) {
          print(new Trial(shape, depth, WIDTH, Work.NONE, engine), 30, 60);
        }
      }
    }
    findLargest();
    compareWithVirtualTime();
  }

  /** Doubles the depth until a deadline is missed, and then halves the gap three times. */
  private static void findLargest() {
    int met = DEEPEST_HIERARCHY;
    while (meetsAll(2 * met)) {
      met *= 2;
    }
    int gap = met;
    for (int halving = 0; halving < 3; halving++) {
      gap /= 2;
      met += meetsAll(met + gap) ? gap : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "The largest HO that met every deadline has %,d components.%n",
        Shape.HO.atomics(WIDTH, met));
  }

  private static boolean meetsAll(int depth) {
    return print(new Trial(Shape.HO, depth, WIDTH, Work.NONE, Engine.flat()), 30, 60)
            .missedDeadlines()
        == 0;
  }

  /** The model's output leaves early in an event, so an event is timed to its instant's end. */
  private static void compareWithVirtualTime() {
    System.out.println(
        "| Model, depth x width | Components | Engine | Theoretical ms | Virtual ms | Real ms |");
    Work work = Work.calibrated(WORK_SECONDS, WORK_SECONDS);
    for (int[] size : new int[][] {{5, 10}, {10, 5}, {8, 8}, {10, 10}}) {
      Trial trial = new Trial(Shape.LI, size[0], size[1], work, Engine.flat());
      double theory = 2000 * WORK_SECONDS * Shape.LI.transitions(size[1], size[0]);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.2f | %.2f |%n",
          trial,
          theory,
          virtualMs(trial),
          pacedMs(trial));
    }
  }

  private static double virtualMs(Trial trial) {
    DevStone model = trial.model();
    try (Simulation<?> simulation = model.start(Settings.defaults().withEngine(trial.engine()))) {
      model.inject(simulation, EVENTS);
      long start = System.nanoTime();
      simulation.run();
      return (System.nanoTime() - start) / 1e6 / EVENTS;
    }
  }

  private static double pacedMs(Trial trial) {
    DevStone model = trial.model();
    Duration period = Duration.ofMillis(30);
    try (Simulation<?> simulation = model.start(Settings.defaults());
        RealTime realTime = RealTime.of(simulation, period)) {
      model.inject(simulation, EVENTS);
      long start = System.nanoTime();
      long total = 0;
      for (int event = 0; event < EVENTS; event++) {
        realTime.runUntil(event);
        total += System.nanoTime() - start - event * period.toNanos();
      }
      return total / 1e6 / EVENTS;
    }
  }

  private static RealTimeReport print(Trial trial, int periodMs, int deadlineMs) {
    DevStone model = trial.model();
    try (Simulation<?> simulation = model.start(Settings.defaults().withEngine(trial.engine()));
        RealTime realTime = RealTime.of(simulation, Duration.ofMillis(periodMs))) {
      Deadline deadline =
          Deadline.of(Duration.ofMillis(deadlineMs), simulation.structure().outputs().get(0));
      List<InputPort<Integer>> inputs = model.inputs();
      for (int event = 1; event <= EVENTS; event++) {
        realTime.inject(inputs.get(0), event, event, deadline);
        for (InputPort<Integer> other : inputs.subList(1, inputs.size())) {
          simulation.inject(other, event, event);
        }
      }
      System.gc();
      realTime.runUntil(EVENTS);
      RealTimeReport report = realTime.report();
      Checks.equal("deadlines", report.deadlines(), (long) EVENTS);
      Checks.equal(
          "transitions",
          model.totals().internals(),
          EVENTS * trial.shape().transitions(trial.width(), trial.depth()));
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %.0f | %.2f | %.0f |%n",
          trial,
          periodMs,
          deadlineMs,
          report.successPercentage(),
          report.worstResponse().toNanos() / 1e6,
          report.medianLateness().toNanos() / 1e3);
      return report;
    }
  }
}
