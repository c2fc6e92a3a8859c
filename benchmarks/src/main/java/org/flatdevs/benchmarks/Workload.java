package org.flatdevs.benchmarks;

import java.util.DoubleSummaryStatistics;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.benchmarks.models.Dozen;
import org.flatdevs.benchmarks.models.DozenSimulator;
import org.flatdevs.benchmarks.models.Sparse;
import org.flatdevs.benchmarks.models.SparseSimulator;
import org.flatdevs.benchmarks.models.Tandem;
import org.flatdevs.benchmarks.models.TandemSimulator;
import org.flatdevs.benchmarks.rivals.PlainLife;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankPorts;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.examples.bank.ErlangC;
import org.flatdevs.examples.life.Grid;
import org.flatdevs.examples.life.GridSimulator;

/** Each model with the length of its run, and the check on its result. */
public enum Workload {
  TANDEM,
  SPARSE,
  LIFE,
  BANK,
  DOZEN;

  record Trial(Simulation<?> simulation, double end, Runnable check) {}

  Trial start(Settings settings) {
    return switch (this) {
      case TANDEM -> tandem(settings);
      case SPARSE -> sparse(settings);
      case LIFE -> life(settings);
      case BANK -> bank(settings);
      case DOZEN -> dozen(settings);
    };
  }

  private static Trial tandem(Settings settings) {
    Tandem tandem = Tandem.of(Tandem.JOBS);
    return new Trial(
        TandemSimulator.of(tandem, settings),
        Double.POSITIVE_INFINITY,
        () -> {
          Checks.equal("jobs", tandem.sink().jobs(), Tandem.JOBS);
          Tandem.check(tandem.sink().meanSojourn());
        });
  }

  private static Trial sparse(Settings settings) {
    Sparse sparse = Sparse.of(100_000);
    return new Trial(
        SparseSimulator.of(sparse, settings),
        30,
        () -> {
          // Renewal theory: the first event, and then 29.5 - 1/3 more on average.
          Checks.near("events", (double) sparse.fired(), 100_000 * (30 + 1 / 6.0), 0.002);
          Checks.equal("messages", sparse.received(), sparse.fired());
        });
  }

  private static Trial life(Settings settings) {
    PlainLife plain = new PlainLife(500);
    Grid grid = new Grid(plain.toString());
    return new Trial(
        GridSimulator.of(grid, settings),
        100,
        () -> Checks.equal("same grid", grid.toString().equals(plain.after(100).toString()), true));
  }

  private static Trial bank(Settings settings) {
    Bank bank = Bank.of(3, 1, 2.4);
    Simulation<Bank> simulation = BankSimulator.of(bank, settings);
    DoubleSummaryStatistics waits = new DoubleSummaryStatistics();
    simulation.observe(BankPorts.served(bank), (time, visit) -> waits.accept(visit.waited()));
    return new Trial(
        simulation,
        2_000_000,
        () -> Checks.near("wait", waits.getAverage(), ErlangC.meanWait(3, 1, 2.4), 0.05));
  }

  private static Trial dozen(Settings settings) {
    Dozen dozen = Dozen.of(100);
    return new Trial(
        DozenSimulator.of(dozen, settings),
        5000,
        () -> Checks.equal("hops", dozen.hops(), dozen.expectedHops(5000)));
  }
}
