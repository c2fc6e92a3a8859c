package org.flatdevs.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.examples.devstone.Work;
import org.flatdevs.examples.phold.Phold;
import org.flatdevs.examples.phold.PholdSimulator;

/**
 * Runs one long PHOLD by the conservative protocol on two nodes, and the same on the flat engine,
 * in stretches that take turns. The JITs of three JVMs compete with the nodes for the cores at
 * first, so it gives the speed in each quarter of the run.
 */
public final class ClusterPhold {
  private static final int STRETCHES_A_QUARTER = 5;
  private static final double STRETCH = 80;

  private ClusterPhold() {}

  public static void main(String[] args) throws Exception {
    Work work = Speedups.work(50);
    try (Nodes nodes = new Nodes(2, List.of());
        ClusterEngine engine = nodes.join();
        Simulation<Phold> flat = PholdSimulator.of(Phold.of(1024, 0.5, work));
        Simulation<Phold> cluster =
            PholdSimulator.of(
                Phold.of(1024, 0.5, work), Settings.defaults().withEngine(engine.conservative()))) {
      System.out.println("| Quarter | Median speed over flat | Each stretch |");
      for (int quarter = 1; quarter <= 4; quarter++) {
        double[] ratios = new double[STRETCHES_A_QUARTER];
        Arrays.setAll(ratios, stretch -> nanosOfStretch(flat) / nanosOfStretch(cluster));
        Checks.equal("PHOLD on a cluster", cluster.model().digest(), flat.model().digest());
        System.out.printf(
            Locale.ROOT,
            "| %d | %.2f | %s |%n",
            quarter,
            Speedups.median(ratios),
            DoubleStream.of(ratios)
                .mapToObj(ratio -> String.format(Locale.ROOT, "%.2f", ratio))
                .toList());
      }
      System.out.println(cluster.engineCounts() + " for " + cluster.model().hops() + " events");
    }
  }

  private static double nanosOfStretch(Simulation<?> simulation) {
    long start = System.nanoTime();
    simulation.runUntil(simulation.time() + STRETCH);
    return (double) (System.nanoTime() - start);
  }
}
