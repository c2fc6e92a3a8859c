package org.flatdevs.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.examples.country.Country;
import org.flatdevs.examples.country.CountryPorts;
import org.flatdevs.examples.country.CountrySimulator;

/**
 * Prints the live heap of the fullest node, and of the caller, for two countries on 2, 4 and 8
 * nodes.
 */
public final class ClusterMemory {
  private static final int TOWNS = 16;
  private static final Pattern TOTAL = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");

  private ClusterMemory() {}

  public static void main(String[] args) throws Exception {
    System.out.println("| Nodes | Streets | Residents | Fullest node, MB | Caller, MB |");
    for (int count = 2; count <= 8; count *= 2) {
      try (Nodes nodes = new Nodes(count, List.of("-Xmx640m", "-XX:TieredStopAtLevel=1"));
          ClusterEngine engine = nodes.join()) {
        measure(nodes, engine, 50, 125_000);
        measure(nodes, engine, 125_000, 1);
      }
    }
  }

  private static void measure(Nodes nodes, ClusterEngine engine, int streets, int residents)
      throws IOException {
    Country country = Country.of(TOWNS, streets, residents);
    try (Simulation<Country> simulation =
        CountrySimulator.of(country, Settings.defaults().withEngine(engine))) {
      simulation.observe(CountryPorts.trips(country), (time, trip) -> {});
      simulation.runUntil(5);
      long fullest = 0;
      for (Process node : nodes.processes) {
        fullest = Math.max(fullest, liveBytesOf(node.pid()));
      }
      System.out.printf(
          Locale.ROOT,
          "| %d | %,d | %,d | %.0f | %.0f |%n",
          nodes.processes.size(),
          TOWNS * streets,
          (long) TOWNS * streets * residents,
          fullest / 1e6,
          liveBytesOf(ProcessHandle.current().pid()) / 1e6);
    }
  }

  /** A histogram collects the garbage first. */
  private static long liveBytesOf(long pid) throws IOException {
    Process histogram =
        new ProcessBuilder(Nodes.tool("jcmd"), String.valueOf(pid), "GC.class_histogram").start();
    Matcher total =
        TOTAL.matcher(
            new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    if (!total.find()) {
      throw new IOException("jcmd gave no histogram of process " + pid + ".");
    }
    return Long.parseLong(total.group(1));
  }
}
