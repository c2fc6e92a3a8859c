package org.flatdevs.continuous;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;

/** The system x1' = a x2, x2' = b - c x1 - d x2 from (0, first), with its closed form. */
record Linear(double a, double b, double c, double d, double first) {
  static final Linear SPRING = new Linear(1, 1, 1, 1, 0);
  static final Linear STIFF = new Linear(0.01, 2020, 100, 100, 20);

  @Coupled
  @Couple(
      from = "x2.out",
      to = {"gain.in", "sum.in[2]"})
  @Couple(from = "gain.out", to = "x1.in")
  @Couple(from = "x1.out", to = "sum.in[1]")
  @Couple(from = "force.out", to = "sum.in[0]")
  @Couple(from = "sum.out", to = "x2.in")
  record Blocks(Integrator x1, Integrator x2, Gain gain, Step force, Sum sum) {}

  Blocks blocks(Solver solver) {
    return new Blocks(
        new Integrator(0, solver),
        new Integrator(first, solver),
        new Gain(a),
        Step.constant(b),
        new Sum(1, -c, -d));
  }

  ContinuousSystem<Void, Void> equations(Solver solver) {
    Equations<Void, Void> equations = new Equations<>();
    Variable x1 = equations.state("x1", 0);
    Variable x2 = equations.state("x2", first);
    return equations
        .derivative(x1, at -> a * at.get(x2))
        .derivative(x2, at -> b - c * at.get(x1) - d * at.get(x2))
        .build(solver);
  }

  double x1(double time) {
    return b / c + decaying(-b / c, a * first, time);
  }

  double x2(double time) {
    return decaying(first, b - d * first, time);
  }

  /** Solves y'' + d y' + a c y = 0. */
  private double decaying(double value, double slope, double time) {
    double square = d * d / 4 - a * c;
    double rate = Math.sqrt(Math.abs(square));
    double other = (slope + d / 2 * value) / rate;
    return square < 0
        ? Math.exp(-d / 2 * time) * (value * Math.cos(rate * time) + other * Math.sin(rate * time))
        : ((value + other) * Math.exp((rate - d / 2) * time)
                + (value - other) * Math.exp((-rate - d / 2) * time))
            / 2;
  }
}
