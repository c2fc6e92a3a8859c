package org.flatdevs.examples.epidemic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flatdevs.Simulation;
import org.flatdevs.cells.CellInput;

/** Runs the epidemic to its end under several limits, and prints what each costs. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println("    Limit   Peak of cases   Ever infected   Lockdowns   Days");
    for (int limit : new int[] {1_000_000, 40_000, 20_000, 10_000}) {
      Country country = Country.of(limit);
      List<CellInput<Boolean>> orders = new ArrayList<>();
      try (Simulation<Country> simulation = CountrySimulator.of(country)) {
        simulation.observe(CountryPorts.orders(country), (day, order) -> orders.add(order));
        int peak = 0;
        while (Double.isFinite(simulation.nextEventTime())) {
          simulation.runUntil(simulation.nextEventTime());
          peak = Math.max(peak, country.ministry().cases());
        }
        System.out.printf(
            Locale.ROOT,
            "%,9d %,15d %,15d %11d %6.0f%n",
            limit,
            peak,
            country.districts().states().mapToInt(District::recovered).sum(),
            orders.stream().filter(CellInput::value).count(),
            simulation.time());
      }
    }
  }
}
