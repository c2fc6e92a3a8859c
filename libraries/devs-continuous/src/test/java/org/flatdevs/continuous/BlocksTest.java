package org.flatdevs.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
  private static final double TOLERANCE = 1e-7;

  private static Sine sine() {
    return new Sine(2, 1 / (2 * Math.PI), 0, TOLERANCE);
  }

  @Coupled
  @Couple(
      from = "sine.out",
      to = {
        "product.left",
        "function.in[0]",
        "saturation.in",
        "threshold.in",
        "chooser.whenTrue",
        "sampler.in",
        "sum.in[0]"
      })
  @Couple(
      from = "ramp.out",
      to = {"product.right", "function.in[1]", "chooser.whenFalse"})
  @Couple(from = "pulse.out", to = "sum.in[1]")
  @Couple(from = "step.out", to = "gain.in")
  @Couple(from = "gain.out", to = "sum.in[2]")
  @Couple(from = "threshold.out", to = "chooser.control")
  @Couple(from = "sampler.out", to = "hold.in")
  record Bench(
      Sine sine,
      Ramp ramp,
      Pulse pulse,
      Step step,
      Gain gain,
      Sum sum,
      Product product,
      MathFunction function,
      Saturation saturation,
      Threshold threshold,
      Switch chooser,
      Sampler sampler,
      Hold hold) {
    Bench() {
      this(
          BlocksTest.sine(),
          new Ramp(1, 0.5),
          new Pulse(0.5, 3, 0.25, 2),
          new Step(4, 1, -1),
          new Gain(5),
          new Sum(1, -2, 1),
          new Product(TOLERANCE),
          new MathFunction(2, in -> Math.abs(in[0]) * Math.exp(-in[1]), TOLERANCE),
          new Saturation(-1, 1.5),
          new Threshold(-1, 1),
          new Switch(),
          new Sampler(0.5),
          new Hold(0));
    }
  }

  private static double wave(double time) {
    return 2 * Math.sin(time);
  }

  private static double ramp(double time) {
    return Math.max(0, time - 1) / 2;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 100})
  void eachBlockFollowsItsFormula(double start) {
    Bench bench = new Bench();
    Map<ContinuousModel, DoubleUnaryOperator> formulas =
        Map.of(
            bench.sine, BlocksTest::wave,
            bench.ramp, BlocksTest::ramp,
            bench.sum, t -> wave(t) - ((t + 1.5) % 2 < 0.25 ? 6 : 0) + (t < 4 ? 5 : -5),
            bench.product, t -> wave(t) * ramp(t),
            bench.function, t -> Math.abs(wave(t)) * Math.exp(-ramp(t)),
            bench.saturation, t -> Math.max(-1, Math.min(1.5, wave(t))),
            bench.hold, t -> wave(Math.floor(2 * t) / 2));
    Runs.along(
        BlocksTest_BenchSimulator.of(bench, Settings.defaults().withStartTime(start)),
        14,
        time -> {
          formulas.forEach(
              (block, formula) ->
                  assertThat(block.valueAt("out", time))
                      .as("%s at %s", block.getClass().getSimpleName(), time)
                      .isCloseTo(
                          formula.applyAsDouble(time), within((2 + ramp(time)) * TOLERANCE)));
          assertThat(bench.saturation.valueAt("out", time)).isBetween(-1.0, 1.5);
        });
  }

  @Test
  void aThresholdSwitchesAtItsLevelsAndASwitchFollowsIt() {
    Bench bench = new Bench();
    List<Double> times = new ArrayList<>();
    List<Boolean> positions = new ArrayList<>();
    Simulation<Bench> simulation = BlocksTest_BenchSimulator.of(bench);
    simulation.observe(
        ThresholdPorts.out(bench.threshold),
        (time, isHigh) -> {
          times.add(time);
          positions.add(isHigh);
        });
    Runs.along(
        simulation,
        10,
        time ->
            assertThat(bench.chooser.valueAt("out", time))
                .isCloseTo(
                    positions.get(positions.size() - 1) ? wave(time) : ramp(time),
                    within(TOLERANCE)));
    assertThat(positions).containsExactly(false, true, false, true, false);
    assertThat(times.stream().mapToDouble(time -> time * 6 / Math.PI).toArray())
        .containsExactly(new double[] {0, 1, 7, 13, 19}, within(1e-6));
  }

  @Coupled
  @Couple(
      from = "x.out",
      to = {"square.left", "square.right", "root.in[0]"})
  @Couple(from = "square.out", to = "negated.in")
  @Couple(from = "negated.out", to = "x.in")
  @Couple(from = "root.out", to = "y.in")
  record Nonlinear(Integrator x, Product square, Gain negated, MathFunction root, Integrator y) {}

  /** It solves x' = -x², and y' = √x. */
  private static double stepsOfNonlinear(Method method, double quantum) {
    Solver solver = Solver.of(method, quantum);
    Nonlinear model =
        new Nonlinear(
            new Integrator(1, solver),
            new Product(quantum),
            new Gain(-1),
            new MathFunction(1, in -> Math.sqrt(in[0]), quantum),
            new Integrator(0, solver));
    Simulation<Nonlinear> simulation = BlocksTest_NonlinearSimulator.of(model);
    assertThat(Runs.worstError(simulation, 3, model.y, "out", t -> 2 * Math.sqrt(1 + t) - 2))
        .isLessThan(10 * quantum);
    return (double) simulation.statistics().internalTransitions();
  }

  @ParameterizedTest
  @CsvSource({"QSS1, 1e-3, 1", "QSS2, 1e-6, 2", "LIQSS2, 1e-6, 2", "QSS3, 1e-8, 3"})
  void theOrderOfAMethodSurvivesNonlinearBlocks(Method method, double quantum, int order) {
    assertThat(
            Math.log10(stepsOfNonlinear(method, quantum / 100) / stepsOfNonlinear(method, quantum))
                / 2)
        .isCloseTo(1.0 / order, within(0.04));
  }

  @Coupled
  @Couple(from = "wanted.out", to = "error.in[0]")
  @Couple(from = "plant.out[0]", to = "error.in[1]")
  @Couple(from = "error.out", to = "pid.in")
  @Couple(from = "pid.out", to = "plant.in[0]")
  record Loop(Step wanted, Sum error, Pid pid, ContinuousSystem<Void, Void> plant) {}

  /**
   * The controller 1 + 1/s + 2s/(s + 1) and the plant 1/(s + 1) close to (3s² + 2s + 1)/(s³ + 5s² +
   * 3s + 1).
   */
  @ParameterizedTest
  @EnumSource(Method.class)
  void aControllerInARingWithEquationsGivesItsTransferFunction(Method method) {
    Solver solver = Solver.of(method, method.order == 1 ? 1e-4 : 1e-7);
    Equations<Void, Void> plant = new Equations<>();
    Variable y = plant.state("y", 0);
    Variable u = plant.input("u", 0);
    Loop loop =
        new Loop(
            Step.constant(1),
            new Sum(1, -1),
            new Pid(1, 1, 2, 1, solver),
            plant.derivative(y, at -> at.get(u) - at.get(y)).output(y).build(solver));
    assertThat(
            Runs.worstError(
                BlocksTest_LoopSimulator.of(loop), 3, loop.plant, "y", BlocksTest::stepResponse))
        .isLessThan(10 * solver.quantum);
  }

  /** The power series of w''' + 5w'' + 3w' + w = 1 from rest, and then 3w'' + 2w' + w. */
  private static double stepResponse(double time) {
    double[] w = {0, 0, 0};
    double term = 1;
    double sum = 0;
    for (int k = 0; k < 80; k++) {
      sum += term * (3 * w[2] + 2 * w[1] + w[0]);
      w = new double[] {w[1], w[2], (k == 0 ? 1 : 0) - 5 * w[2] - 3 * w[1] - w[0]};
      term *= time / (k + 1);
    }
    return sum;
  }

  @Coupled
  @Couple(from = "hold.out", to = "level.in")
  @Couple(from = "level.out", to = "threshold.in")
  @Couple(from = "threshold.out", to = "hold.in", via = "slopeOf")
  record Slider(Hold hold, Integrator level, Threshold threshold) {
    Double slopeOf(Boolean isHigh) {
      return isHigh ? -1.0 : 1000.0;
    }
  }

  @Test
  void aThresholdWithNoHysteresisThatASignalSlidesAlongIsAFault() {
    Slider slider =
        new Slider(
            new Hold(0), new Integrator(0, Solver.of(Method.QSS2, 1e-12)), new Threshold(1, 1));
    assertThatThrownBy(() -> BlocksTest_SliderSimulator.of(slider).runUntil(0.0011))
        .hasMessageContainingAll("threshold (Threshold)", "pile up", "hysteresis");
  }

  @Test
  void anIntegratorIsResetAndRefusesASignalThatIsNotFinite() {
    Integrator integrator = new Integrator(5, Solver.of(Method.QSS3, 1e-9));
    try (Simulation<Integrator> simulation = IntegratorSimulator.of(integrator)) {
      simulation.inject(IntegratorPorts.in(integrator), 1, Segment.of(0, 0, 0, 4));
      simulation.inject(IntegratorPorts.reset(integrator), 2, -1.0);
      simulation.inject(IntegratorPorts.in(integrator), 4, Segment.of(Double.NaN));
      simulation.runUntil(3);
      assertThat(integrator.valueAt("out", 3)).isCloseTo(-1 + 16 - 1, within(1e-7));
      assertThatThrownBy(simulation::run).hasMessageContainingAll("time 4", "must be finite");
    }
  }

  @Coupled
  @Couple(from = "ramp.out", to = "table.in[0]")
  @Couple(from = "table.out", to = "area.in")
  record Lookup(Ramp ramp, MathFunction table, Integrator area) {}

  @ParameterizedTest
  @ValueSource(doubles = {60, 90, 100})
  void aFormulaThatLiesFlatForLongIsStillFollowed(double middle) {
    Lookup lookup =
        new Lookup(
            new Ramp(0, 1),
            new MathFunction(1, in -> Math.max(0, 2 - Math.abs(in[0] - middle)), 1e-6),
            new Integrator(0, Solver.of(Method.QSS3, 1e-6)));
    BlocksTest_LookupSimulator.of(lookup).runUntil(200);
    assertThat(lookup.area.valueAt("out", 200)).isCloseTo(4, within(1e-4));
  }
}
