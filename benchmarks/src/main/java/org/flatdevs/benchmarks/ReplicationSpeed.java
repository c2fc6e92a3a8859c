package org.flatdevs.benchmarks;

import java.util.Locale;
import java.util.function.Supplier;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankPorts;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.examples.bank.Visit;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Results;

/** The bank's replications, as a workload for threads and for nodes. */
public final class ReplicationSpeed implements Supplier<Experiment<?>> {
  @Override
  public Experiment<?> get() {
    return Experiment.of(() -> Bank.of(3, 1, 2.4), BankSimulator::of)
        .replications(40)
        .until(100_000)
        .tally("wait", BankPorts::served, Visit::waited);
  }

  static void compareThreads() {
    Experiment<?> experiment = new ReplicationSpeed().get();
    compare(
        "Replications | 2 threads over 1",
        () -> experiment.run(1, ended -> {}),
        () -> experiment.run(2, ended -> {}));
  }

  static void compare(String name, Supplier<Results> one, Supplier<Results> two) {
    double[] ratios = new double[5];
    for (int round = -6; round < ratios.length; round++) {
      long start = System.nanoTime();
      Results first = one.get();
      long middle = System.nanoTime();
      Results second = two.get();
      ratios[Math.max(0, round)] = (double) (middle - start) / (System.nanoTime() - middle);
      Checks.equal(name, second.replications(), first.replications());
    }
    System.out.printf(Locale.ROOT, "| %s | | %.2f | |%n", name, Speedups.median(ratios));
  }
}
