package org.flatdevs.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.flatdevs.Settings;
import org.flatdevs.cluster.ClusterEngine;

/**
 * Runs PHOLD by the conservative protocol on two nodes, and on the flat engine. The JITs of the
 * three JVMs compete with the nodes for the cores, so it gives the speed both early and once they
 * have finished.
 */
public final class ClusterPhold {
  private static final Duration WARM_UP = Duration.ofSeconds(90);

  private ClusterPhold() {}

  public static void main(String[] args) throws Exception {
    try (Nodes nodes = new Nodes(2, List.of());
        ClusterEngine engine = nodes.join()) {
      System.out.println("| Workload | Engine | Seconds, flat and this | Speed | Counts |");
      Function<Settings, Speedups.Trial> phold =
          settings -> Speedups.phold(0.5, Speedups.work(50), 80, settings);
      Speedups.compare("PHOLD, 50 us, early", phold, engine.conservative());
      Speedups.compare("PHOLD, 50 us, warm", phold, engine.conservative(), WARM_UP);
    }
  }
}
