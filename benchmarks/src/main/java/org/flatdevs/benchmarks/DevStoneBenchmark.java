package org.flatdevs.benchmarks;

import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One event through each kind of DEVStone, with empty transitions. */
@Warmup(iterations = 15)
@Measurement(iterations = 10)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class DevStoneBenchmark extends OneRun {
  @Param public Shape shape;

  @Param("flat")
  public String engine;

  private int size;
  private DevStone model;
  private Simulation<?> simulation;

  @Setup(Level.Iteration)
  public void assemble() {
    size =
        switch (shape) {
          case LI -> 400;
          case HI, HO -> 200;
          case HOMOD -> 30;
        };
    model = new DevStone(shape, size, size, Work.NONE);
    simulation = model.start(on(engine));
    model.inject(simulation, 1);
  }

  @Benchmark
  public void run() {
    simulation.run();
  }

  @TearDown(Level.Iteration)
  public void check() {
    simulation.close();
    long transitions = shape.transitions(size, size);
    long received = shape == Shape.HOMOD ? 34_569_364 : transitions;
    Checks.equal("totals", model.totals(), new DevStone.Totals(transitions, transitions, received));
  }
}
