package org.flatdevs.examples.epidemic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.flatdevs.Simulation;
import org.junit.jupiter.api.Test;

class CountryTest {
  private static int everInfected(int limit) {
    Country country = Country.of(limit);
    try (Simulation<Country> simulation = CountrySimulator.of(country)) {
      simulation.run();
    }
    assertThat(country.districts().states())
        .allMatch(
            district ->
                district.infected() == 0 && district.susceptible() + district.recovered() == 1000);
    assertThat(country.ministry().cases()).isZero();
    return country.districts().states().mapToInt(District::recovered).sum();
  }

  /**
   * The share z that an epidemic reaches solves z = 1 - exp(-R z). With R = 0.6 / 0.2 that is 0.94.
   */
  @Test
  void leftAloneItReachesTheFinalSizeOfTheTheoryAndLockdownsCutThat() {
    int unchecked = everInfected(Integer.MAX_VALUE);
    assertThat(unchecked / 900_000.0).isCloseTo(0.94, within(0.02));
    assertThat(everInfected(20_000)).isLessThan(unchecked * 5 / 6);
  }
}
