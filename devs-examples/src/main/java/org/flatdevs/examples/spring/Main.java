package org.flatdevs.examples.spring;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.flatdevs.Simulation;
import org.flatdevs.continuous.Method;

/** Solves the spring by each method, and prints its work and its worst error. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println("Method            Steps   Worst error");
    for (Method method : Method.values()) {
      Spring spring = new Spring(1, 1, method, 1e-4);
      DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
      try (Simulation<Spring> simulation = SpringSimulator.of(spring)) {
        simulation.observe(
            SpringPorts.x(spring), (time, x) -> errors.accept(Math.abs(x - exact(time))));
        simulation.runUntil(10);
      }
      System.out.printf(
          Locale.ROOT, "%-14s %,8d %13.1e%n", method, spring.mass().steps(), errors.getMax());
    }
  }

  private static double exact(double time) {
    double rate = Math.sqrt(3) / 2;
    return 1 - Math.exp(-time / 2) * (Math.cos(rate * time) + Math.sin(rate * time) / (2 * rate));
  }
}
