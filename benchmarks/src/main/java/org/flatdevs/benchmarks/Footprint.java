package org.flatdevs.benchmarks;

import java.util.Locale;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;
import org.openjdk.jol.info.GraphLayout;

/** Prints the memory that the engine holds beyond the modeller's own objects, after a run. */
public final class Footprint {
  private Footprint() {}

  public static void main(String[] args) {
    // Without this, JOL cannot read records.
    System.setProperty("jol.magicFieldOffset", "true");
    System.out.println("| Workload | Models | Routes | Bytes | A model |");
    Workload.Trial sparse = Workload.SPARSE.start(Settings.defaults());
    sparse.simulation().runUntil(sparse.end());
    print("Sparse", sparse.simulation(), 100_000, 100_000);
    Workload.Trial life = Workload.LIFE.start(Settings.defaults());
    life.simulation().runUntil(life.end());
    print("Life", life.simulation(), 500 * 500, 4 * 499 * 500 + 4 * 499 * 499);
    printDevStone(Shape.LI, 400, 399 * 399 + 1);
    printDevStone(Shape.HO, 200, 199 * (199 + 198) + 1);
  }

  private static void printDevStone(Shape shape, int size, long routes) {
    DevStone stone = new DevStone(shape, size, size, Work.NONE);
    Simulation<?> simulation = stone.start(Settings.defaults());
    stone.inject(simulation, 1);
    simulation.run();
    print(shape.name(), simulation, shape.atomics(size, size) + size, routes);
  }

  private static void print(String name, Simulation<?> simulation, long models, long routes) {
    long bytes = size(simulation) - size(simulation.model());
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d | %,d | %.0f |%n",
        name,
        models,
        routes,
        bytes,
        (double) bytes / models);
  }

  private static long size(Object root) {
    return GraphLayout.parseInstance(root).totalSize();
  }
}
