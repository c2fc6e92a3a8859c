package org.flatdevs.examples.country;

import java.util.Locale;
import org.flatdevs.Simulation;

/** Runs a small country in this JVM, which builds every town. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Country country = Country.of(8, 10, 100);
    long[] trips = {0};
    try (Simulation<Country> simulation = CountrySimulator.of(country)) {
      simulation.observe(CountryPorts.trips(country), (time, trip) -> trips[0]++);
      simulation.runUntil(1001);
    }
    System.out.printf(
        Locale.ROOT,
        "%,d trips, where 8 towns with one departure in each unit of time give about 8,000.%n",
        trips[0]);
  }
}
