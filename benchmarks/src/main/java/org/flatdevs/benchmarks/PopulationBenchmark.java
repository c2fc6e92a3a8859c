package org.flatdevs.benchmarks;

import org.flatdevs.Simulation;
import org.flatdevs.benchmarks.models.Crowd;
import org.flatdevs.benchmarks.models.CrowdSimulator;
import org.flatdevs.benchmarks.rivals.HandWrittenCrowd;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;

/** Four million births and retirements in a small heap, beside a loop that was written by hand. */
@Fork(value = 3, jvmArgsAppend = "-Xmx128m")
public class PopulationBenchmark extends OneRun {
  @Param({"1000", "100000"})
  public int alive;

  private long retired;

  @Benchmark
  public void population() {
    try (Simulation<Crowd> simulation = CrowdSimulator.of(Crowd.of(Crowd.BIRTHS, alive))) {
      simulation.run();
      retired = simulation.statistics().retirements();
    }
  }

  @Benchmark
  public void handWritten() {
    retired = new HandWrittenCrowd().run(Crowd.BIRTHS, alive);
  }

  @TearDown(Level.Iteration)
  public void check() {
    Checks.equal("retirements", retired, (long) Crowd.BIRTHS);
  }
}
