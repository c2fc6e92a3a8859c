package org.flatdevs.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The workloads other than DEVStone, on our engines. */
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class ModelBenchmark extends OneRun {
  @Param public Workload workload;

  @Param("flat")
  public String engine;

  private Workload.Trial trial;

  @Setup(Level.Iteration)
  public void assemble() {
    trial = workload.start(on(engine));
  }

  @Benchmark
  public void run() {
    trial.simulation().runUntil(trial.end());
  }

  @TearDown(Level.Iteration)
  public void check() {
    trial.simulation().close();
    trial.check().run();
  }
}
