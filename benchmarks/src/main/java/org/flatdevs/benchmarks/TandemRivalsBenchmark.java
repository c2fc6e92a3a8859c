package org.flatdevs.benchmarks;

import org.flatdevs.benchmarks.models.Tandem;
import org.flatdevs.benchmarks.rivals.HandWrittenTandem;
import org.flatdevs.benchmarks.rivals.SsjTandem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.TearDown;

/** Tandem with no DEVS: the same jobs, queues and random generator as our model. */
public class TandemRivalsBenchmark extends OneRun {
  private double meanSojourn;

  @Benchmark
  public void handWritten() {
    meanSojourn = new HandWrittenTandem().run(Tandem.JOBS);
  }

  @Benchmark
  public void ssj() {
    meanSojourn = new SsjTandem().run(Tandem.JOBS);
  }

  @TearDown(Level.Iteration)
  public void check() {
    Tandem.check(meanSojourn);
  }
}
