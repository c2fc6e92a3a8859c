package org.flatdevs.examples.country;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.flatdevs.Simulation;
import org.junit.jupiter.api.Test;

class CountryTest {
  /** The departures are a Poisson process of rate 1 in each town, and each arrives 1 later. */
  @Test
  void theTripsAreThoseOfAPoissonProcessAndEveryTownIsBuilt() {
    Country country = Country.of(8, 10, 100);
    int[] byHome = new int[8];
    try (Simulation<Country> simulation = CountrySimulator.of(country)) {
      simulation.observe(CountryPorts.trips(country), (time, trip) -> byHome[trip.home()]++);
      simulation.runUntil(1001);
    }
    assertThat(IntStream.of(byHome))
        .allMatch(trips -> Math.abs(trips - 1000) < 4 * Math.sqrt(1000));
    assertThat(country.towns()).allMatch(town -> town.get().streets().size() == 10);
  }
}
