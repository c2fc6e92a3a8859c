package org.flatdevs.benchmarks;

import org.flatdevs.Simulation;
import org.flatdevs.benchmarks.models.BlockQueue;
import org.flatdevs.benchmarks.models.BlockQueueSimulator;
import org.flatdevs.benchmarks.models.PlainQueue;
import org.flatdevs.benchmarks.models.PlainQueueSimulator;
import org.flatdevs.benchmarks.rivals.SsjQueue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Three servers and one line: from blocks, as two atomic models that were written for it, and on
 * SSJ.
 */
public class QueueBenchmark extends OneRun {

  private static final int SERVERS = 3;
  private static final double MEAN_SERVICE = 2.4;

  /** By Erlang's formula. */
  private static final double MEAN_WAIT = 2.588764;

  /** About so many customers come. */
  double end = 5_000_000;

  private double meanWait;

  @Benchmark
  public void blocks() {
    BlockQueue queue = BlockQueue.of(SERVERS, MEAN_SERVICE);
    try (Simulation<BlockQueue> simulation = BlockQueueSimulator.of(queue)) {
      simulation.runUntil(end);
      meanWait = queue.desk().figures(simulation).get("wait");
    }
  }

  @Benchmark
  public void handWritten() {
    PlainQueue queue = PlainQueue.of(SERVERS, MEAN_SERVICE);
    try (Simulation<PlainQueue> simulation = PlainQueueSimulator.of(queue)) {
      simulation.runUntil(end);
      meanWait = queue.desk().meanWait();
    }
  }

  @Benchmark
  public void ssj() {
    meanWait = new SsjQueue(SERVERS, MEAN_SERVICE).run(end);
  }

  @TearDown(Level.Iteration)
  public void check() {
    Checks.near("mean wait", meanWait, MEAN_WAIT, 0.1);
  }
}
