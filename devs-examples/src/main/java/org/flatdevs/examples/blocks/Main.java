package org.flatdevs.examples.blocks;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.blocks.Block;
import org.flatdevs.blocks.Distribution;
import org.flatdevs.blocks.Figures;

/** Runs each of the four systems, and prints what its blocks have measured. */
public final class Main {
  private static final double END = 30 * 24 * 60;

  private Main() {}

  public static void main(String[] args) {
    print(ClinicSimulator.of(Clinic.of(2, 3, Distribution.lognormal(15, 8))));
    print(ProductionLineSimulator.of(ProductionLine.of(5)));
    print(SupermarketSimulator.of(Supermarket.of(25, 3)));
    print(WarehouseSimulator.of(Warehouse.of(20, 80)));
  }

  private static void print(Simulation<?> simulation) {
    try (simulation) {
      simulation.runUntil(END);
      System.out.println(simulation.model().getClass().getSimpleName());
      for (ModelNode node : simulation.structure().children()) {
        Figures figures = ((Block) node.model()).figures(simulation);
        System.out.printf(
            "  %-10s %s%n",
            node.name(),
            figures.names().stream()
                .filter(name -> figures.get(name) > 0)
                .map(
                    name ->
                        String.format(
                            Locale.ROOT,
                            figures.get(name) % 1 == 0 ? "%s %.0f" : "%s %.3f",
                            name,
                            figures.get(name)))
                .collect(joining(", ")));
      }
    }
  }
}
