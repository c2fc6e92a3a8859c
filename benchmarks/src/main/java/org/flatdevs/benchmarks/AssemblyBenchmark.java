package org.flatdevs.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import org.flatdevs.ModelNode;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.benchmarks.models.Mesh;
import org.flatdevs.benchmarks.models.MeshSimulator;
import org.flatdevs.benchmarks.models.Sparse;
import org.flatdevs.benchmarks.models.SparseSimulator;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From the modeller's finished objects to a simulation that is ready to run. */
// A heap that is free to shrink would charge the larger size for growing it again.
@Fork(
    value = 3,
    jvmArgsAppend = {"-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 10)
@Measurement(iterations = 10)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class AssemblyBenchmark extends OneRun {
  @Param({"100000", "1000000"})
  public int models;

  /**
   * Timers on one level, DEVStone HO with 100 models a level, or a mesh of nodes with two models
   * each.
   */
  @Param({"wide", "deep", "mesh"})
  public String tree;

  private Supplier<Simulation<?>> assembly;
  private Simulation<?> simulation;

  @Setup(Level.Iteration)
  public void build() {
    if (tree.equals("wide")) {
      Sparse sparse = Sparse.of(models);
      assembly = () -> SparseSimulator.of(sparse);
    } else if (tree.equals("mesh")) {
      Mesh mesh = Mesh.of(models / 2);
      assembly = () -> MeshSimulator.of(mesh);
    } else {
      DevStone stone = new DevStone(Shape.HO, 100, models / 100, Work.NONE);
      assembly = () -> stone.start(Settings.defaults());
    }
    // Moving the modeller's young objects is a cost of building them.
    System.gc();
  }

  @Benchmark
  public void assemble() {
    simulation = assembly.get();
  }

  @TearDown(Level.Iteration)
  public void check() {
    List<ModelNode> children = simulation.structure().children();
    Checks.near("models", children.get(children.size() - 1).id(), models, 0.01);
    simulation.close();
  }
}
