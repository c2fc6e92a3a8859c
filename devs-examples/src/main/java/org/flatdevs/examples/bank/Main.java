package org.flatdevs.examples.bank;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;

/** Runs the bank, and compares its mean wait with theory. */
public final class Main {
  private static final int CLERKS = 3;
  private static final double ARRIVAL_RATE = 1;
  private static final double MEAN_SERVICE_TIME = 2.4;
  private static final double MINUTES = 2_000_000;

  private Main() {}

  public static void main(String[] args) {
    Bank bank = Bank.of(CLERKS, ARRIVAL_RATE, MEAN_SERVICE_TIME);
    DoubleSummaryStatistics waits = new DoubleSummaryStatistics();
    try (Simulation<Bank> simulation = BankSimulator.of(bank, Settings.defaults().withSeed(7))) {
      simulation.observe(BankPorts.served(bank), (time, visit) -> waits.accept(visit.waited()));
      simulation.runUntil(MINUTES);
    }
    System.out.printf(
        Locale.ROOT,
        """
        A bank with %d clerks, %.0f customer a minute, and %.1f minutes of service on average.
          Customers served   %,d in %,.0f minutes
          Longest wait       %.1f minutes
          Mean wait          %.3f minutes
          Erlang's C formula %.3f minutes
        """,
        CLERKS,
        ARRIVAL_RATE,
        MEAN_SERVICE_TIME,
        waits.getCount(),
        MINUTES,
        waits.getMax(),
        waits.getAverage(),
        ErlangC.meanWait(CLERKS, ARRIVAL_RATE, MEAN_SERVICE_TIME));
  }
}
