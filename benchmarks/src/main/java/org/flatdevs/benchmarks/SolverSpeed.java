package org.flatdevs.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.flatdevs.benchmarks.continuous.Inverters;
import org.flatdevs.benchmarks.continuous.PredatorAndPrey;
import org.flatdevs.benchmarks.continuous.Problem;
import org.flatdevs.continuous.Method;
import org.flatdevs.continuous.Solver;

/**
 * Weighs each solver's work against its accuracy, beside Hipparchus used directly. The argument is
 * {@code smooth} or {@code inverters}. The latter leaves out our Dormand-Prince, which is slow
 * there, unless {@code all} follows.
 */
public final class SolverSpeed {
  private SolverSpeed() {}

  public static void main(String[] args) {
    switch (String.join(" ", args)) {
      case "smooth" -> smooth();
      case "inverters" -> inverters(false);
      case "inverters all" -> inverters(true);
      default -> throw new IllegalArgumentException("Give smooth, inverters, or inverters all.");
    }
  }

  private static void smooth() {
    Problem problem = new PredatorAndPrey();
    Map<String, Supplier<Problem.Solution>> rivals = new LinkedHashMap<>();
    for (double quantum : new double[] {1e-4, 1e-6, 1e-8}) {
      rivals.put("Hipparchus " + quantum, () -> problem.solveDirectly(quantum, 0));
      for (Method method : Method.values()) {
        if (quantum == 1e-4 || (method != Method.QSS1 && method != Method.LIQSS1)) {
          rivals.put(method + " " + quantum, () -> problem.solve(Solver.of(method, quantum)));
        }
      }
    }
    compare(rivals, problem.solveDirectly(1e-13, 1e-13));
  }

  private static void inverters(boolean withOurDormandPrince) {
    Problem problem = new Inverters();
    Map<String, Supplier<Problem.Solution>> rivals = new LinkedHashMap<>();
    rivals.put("Hipparchus 0.001", () -> problem.solveDirectly(1e-3, 1e-3));
    for (double quantum : new double[] {1e-2, 1e-3, 1e-4}) {
      rivals.put(
          "LIQSS2 " + quantum,
          () -> problem.solve(Solver.of(Method.LIQSS2, quantum).withRelativeQuantum(quantum)));
    }
    if (withOurDormandPrince) {
      rivals.put(
          "DORMAND_PRINCE 0.001",
          () -> problem.solve(Solver.of(Method.DORMAND_PRINCE, 1e-3).withRelativeQuantum(1e-3)));
    }
    compare(rivals, problem.solveDirectly(1e-10, 1e-10));
  }

  private static void compare(
      Map<String, Supplier<Problem.Solution>> solvers, Problem.Solution exact) {
    System.out.println("| Solver | Steps | Mean error | Worst error |");
    Map<String, Runnable> rivals = new LinkedHashMap<>();
    solvers.forEach(
        (name, solver) -> {
          Problem.Solution first = solver.get();
          DoubleSummaryStatistics errors = first.errorsFrom(exact);
          System.out.printf(
              Locale.ROOT,
              "| %s | %,d | %.1e | %.1e |%n",
              name,
              first.steps(),
              errors.getAverage(),
              errors.getMax());
          rivals.put(name, () -> Checks.equal("the steps", solver.get().steps(), first.steps()));
        });
    SideBySide.compare(rivals, 1, 5);
  }
}
