package org.flatdevs.benchmarks;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;
import org.flatdevs.examples.phold.Phold;
import org.flatdevs.examples.phold.PholdSimulator;
import org.flatdevs.parallel.Engines;

/**
 * Runs each parallel engine and the flat one in turn, and prints the median ratio of their times.
 */
public final class Speedups {
  private static final int WARM_UPS = 6;
  private static final Duration WARM_UP = Duration.ofSeconds(4);
  private static final int ROUNDS = 5;

  /** A run that is ready, with a figure that every engine must agree on. */
  record Trial(Simulation<?> simulation, double end, Supplier<Object> result) {}

  record Timed(double seconds, Object result, Map<String, Long> counts) {}

  private Speedups() {}

  /** The arguments, if any, choose the rows whose names contain them. */
  public static void main(String[] args) {
    System.out.println("| Workload | Engine | Seconds, flat and this | Speed over flat | Counts |");
    Map<String, Function<Settings, Trial>> workloads = new LinkedHashMap<>();
    workloads.put("HO 200 x 200, empty", settings -> devStone(200, 200, Work.NONE, settings));
    workloads.put("HO 20 x 100, 20 us", settings -> devStone(20, 100, work(20), settings));
    workloads.put("PHOLD, 10 us, lookahead", settings -> phold(0.1, work(10), 40, settings));
    for (int micros : new int[] {1, 2, 5}) {
      workloads.put(
          "PHOLD, " + micros + " us, lookahead 0.5",
          settings -> phold(0.5, work(micros), 1600.0 / micros, settings));
    }
    workloads.put("PHOLD, 50 us, none", settings -> phold(0, work(50), 8, settings));
    workloads.put("PHOLD, empty", settings -> phold(0.1, Work.NONE, 150, settings));
    List<IntFunction<Engine>> all =
        List.of(
            Engines::synchronous,
            Engines::peerToPeer,
            Engines::conservative,
            Engines::optimistic,
            Engines::riskFree);
    workloads.forEach(
        (name, workload) -> {
          for (int partitions = 2; partitions > 0; partitions--) {
            for (IntFunction<Engine> kind : all) {
              Engine engine = kind.apply(partitions);
              if (suits(name, all.indexOf(kind), partitions)
                  && Stream.of(args).allMatch((name + " " + engine)::contains)) {
                compare(name, workload, engine);
              }
            }
          }
        });
    if (args.length == 0) {
      ReplicationSpeed.compareThreads();
    }
  }

  /**
   * Every engine runs the empty PHOLD, and on one partition the 10 us one. The rest are its
   * targets.
   */
  private static boolean suits(String workload, int engine, int partitions) {
    if (workload.equals("PHOLD, empty") || partitions == 1) {
      return workload.equals("PHOLD, empty") || workload.contains("10 us");
    }
    return workload.startsWith("HO")
        ? engine < 2
        : workload.contains("lookahead") ? engine == 2 : engine > 2;
  }

  /** Calibrated on first use, so that the JIT has seen no work when the empty rows run. */
  private static final class Calibration {
    static final Work MICROSECOND = Work.calibrated(1e-6, 1e-6);
  }

  static Work work(double microseconds) {
    return new Work(
        Math.round(Calibration.MICROSECOND.internal() * microseconds),
        Math.round(Calibration.MICROSECOND.external() * microseconds));
  }

  static Trial devStone(int width, int depth, Work work, Settings settings) {
    DevStone model = new DevStone(Shape.HO, width, depth, work);
    Simulation<?> simulation = model.start(settings);
    model.inject(simulation, 1);
    return new Trial(simulation, 1, model::totals);
  }

  static Trial phold(double lookahead, Work work, double end, Settings settings) {
    Phold model = Phold.of(1024, lookahead, work);
    return new Trial(PholdSimulator.of(model, settings), end, model::digest);
  }

  static void compare(String name, Function<Settings, Trial> workload, Engine engine) {

    double[] ratios = new double[ROUNDS];
    double[] flatSeconds = new double[ROUNDS];
    double[] seconds = new double[ROUNDS];
    Map<String, Long> counts = Map.of();
    // With both cores busy, the JIT takes several runs to finish.
    long start = System.nanoTime();
    for (int round = 0;
        round < WARM_UPS || System.nanoTime() - start < WARM_UP.toNanos();
        round++) {
      time(workload.apply(Settings.defaults().withEngine(round % 3 == 0 ? Engine.flat() : engine)));
    }
    for (int round = 0; round < ROUNDS; round++) {
      Timed flat = time(workload.apply(Settings.defaults()));
      Timed other = time(workload.apply(Settings.defaults().withEngine(engine)));
      Checks.equal(name + " on " + engine, other.result(), flat.result());
      ratios[round] = flat.seconds() / other.seconds();
      flatSeconds[round] = flat.seconds();
      seconds[round] = other.seconds();
      counts = other.counts();
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.2f and %.2f | %.2f | %s |%n",
        name,
        engine,
        median(flatSeconds),
        median(seconds),
        median(ratios),
        counts);
  }

  static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }

  private static Timed time(Trial trial) {
    try (Simulation<?> simulation = trial.simulation()) {
      long start = System.nanoTime();
      simulation.runUntil(trial.end());
      return new Timed(
          (System.nanoTime() - start) / 1e9, trial.result().get(), simulation.engineCounts());
    }
  }
}
