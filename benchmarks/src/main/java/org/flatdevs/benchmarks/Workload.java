package org.flatdevs.benchmarks;

import java.util.DoubleSummaryStatistics;
import org.flatdevs.ModelNode;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.benchmarks.models.Alarm;
import org.flatdevs.benchmarks.models.AlarmPorts;
import org.flatdevs.benchmarks.models.AlarmSimulator;
import org.flatdevs.benchmarks.models.Dozen;
import org.flatdevs.benchmarks.models.DozenSimulator;
import org.flatdevs.benchmarks.models.Listed;
import org.flatdevs.benchmarks.models.ListedSimulator;
import org.flatdevs.benchmarks.models.Mesh;
import org.flatdevs.benchmarks.models.MeshSimulator;
import org.flatdevs.benchmarks.models.Relays;
import org.flatdevs.benchmarks.models.RelaysSimulator;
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
  /** Tandem with one observer that counts. */
  OBSERVED,
  /**
   * Tandem with its stations in a list, and the same number of services in shorter and longer
   * lists.
   */
  LISTED,
  LISTED_1,
  LISTED_15,
  LISTED_60,
  SPARSE,
  ALARM,
  ALARM_WITHOUT,
  LIFE,
  /** Neighbours of DEVStone HI, with one type, with two, and with an observer. */
  RELAYS,
  RELAYS_MIXED,
  RELAYS_OBSERVED,
  BANK,
  DOZEN,
  MESH;

  record Trial(Simulation<?> simulation, double end, Runnable check) {}

  Trial start(Settings settings) {
    return switch (this) {
      case TANDEM -> tandem(settings);
      case OBSERVED -> observed(tandem(settings), "third");
      case LISTED -> listed(settings, 3);
      case LISTED_1 -> listed(settings, 1);
      case LISTED_15 -> listed(settings, 15);
      case LISTED_60 -> listed(settings, 60);
      case ALARM, ALARM_WITHOUT -> alarm(settings, this == ALARM);
      case RELAYS, RELAYS_MIXED -> relays(settings, this == RELAYS_MIXED);
      case RELAYS_OBSERVED -> observed(relays(settings, false), "rows[100][100]");
      case SPARSE -> sparse(settings);
      case LIFE -> life(settings);
      case BANK -> bank(settings);
      case DOZEN -> dozen(settings);
      case MESH -> mesh(settings);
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

  private static Trial observed(Trial trial, String component) {
    long[] count = {0};
    ModelNode watched =
        trial.simulation.structure().children().stream()
            .filter(child -> child.name().equals(component))
            .findFirst()
            .orElseThrow();
    trial.simulation.observe(watched.outputs().get(0), (time, message) -> count[0]++);
    return new Trial(
        trial.simulation,
        trial.end,
        () -> {
          trial.check.run();
          Checks.equal(
              "observed", count[0], watched.model() instanceof Tandem.Station ? Tandem.JOBS : 101L);
        });
  }

  private static Trial listed(Settings settings, int stations) {
    long jobs = Tandem.JOBS * 4 / (stations + 1);
    Listed listed = Listed.of(jobs, stations);
    return new Trial(
        ListedSimulator.of(listed, settings),
        Double.POSITIVE_INFINITY,
        () -> {
          Checks.equal("jobs", listed.sink().jobs(), jobs);
          if (stations == 3) {
            Tandem.check(listed.sink().meanSojourn());
          }
        });
  }

  private static Trial alarm(Settings settings, boolean hasDistant) {
    Alarm alarm = Alarm.of(100_000, hasDistant);
    Simulation<Alarm> simulation = AlarmSimulator.of(alarm, settings);
    simulation.inject(AlarmPorts.wake(alarm), 0, 1);
    return new Trial(
        simulation,
        30,
        () -> Checks.near("events", (double) alarm.fired(), 100_000 * (30 + 1 / 6.0), 0.002));
  }

  private static Trial relays(Settings settings, boolean mixed) {
    Relays relays = Relays.of(200, mixed);
    return new Trial(
        RelaysSimulator.of(relays, settings),
        Double.POSITIVE_INFINITY,
        () -> Checks.equal("messages", relays.read(), relays.expectedRead()));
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

  private static Trial mesh(Settings settings) {
    Mesh mesh = Mesh.of(20_000);
    return new Trial(
        MeshSimulator.of(mesh, settings),
        100,
        () -> Checks.equal("messages", mesh.recognised(), 100L * 20_000));
  }

  private static Trial dozen(Settings settings) {
    Dozen dozen = Dozen.of(100);
    return new Trial(
        DozenSimulator.of(dozen, settings),
        5000,
        () -> Checks.equal("hops", dozen.hops(), dozen.expectedHops(5000)));
  }
}
