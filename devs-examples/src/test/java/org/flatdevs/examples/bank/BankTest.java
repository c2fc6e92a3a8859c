package org.flatdevs.examples.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import org.flatdevs.Simulation;
import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BankTest {
  /** With load ρ a clerk, the wait is ρ/(1-ρ) services for one clerk, and ρ²/(1-ρ²) for two. */
  @Test
  void erlangsFormulaReducesToTheTextbookCases() {
    assertThat(ErlangC.meanWait(1, 0.4, 2)).isCloseTo(2 * 0.8 / 0.2, within(1e-12));
    assertThat(ErlangC.meanWait(2, 0.5, 3)).isCloseTo(3 * 0.5625 / 0.4375, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "3, 2.1", "10, 8"})
  void theMeanWaitAgreesWithErlangsFormula(int clerks, double serviceTime) {
    Bank bank = Bank.of(clerks, 1, serviceTime);
    DoubleSummaryStatistics waits = new DoubleSummaryStatistics();
    try (Simulation<Bank> simulation = BankSimulator.of(bank)) {
      simulation.observe(BankPorts.served(bank), (time, visit) -> waits.accept(visit.waited()));
      simulation.runUntil(2_000_000);
    }
    assertThat(waits.getAverage())
        .isCloseTo(ErlangC.meanWait(clerks, 1, serviceTime), withinPercentage(3));
  }

  @Test
  void theSameSeedGivesTheSameDay() {
    Scenario.of(() -> Bank.of(3, 1, 2.4), BankSimulator::of)
        .runUntil(480)
        .hasPureFunctions()
        .isRepeatable();
  }
}
