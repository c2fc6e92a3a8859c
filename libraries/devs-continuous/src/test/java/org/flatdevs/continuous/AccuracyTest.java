package org.flatdevs.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.LongStream;
import org.flatdevs.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The solvers against closed forms, the error bounds of Kofman's theory, and tight solutions from
 * elsewhere.
 */
class AccuracyTest {
  @Test
  void theClosedFormsGiveThePublishedValues() {
    assertThat(
            new double[] {
              Linear.SPRING.x1(10), Linear.SPRING.x2(10), Linear.STIFF.x1(500), Linear.STIFF.x2(500)
            })
        .containsExactly(
            new double[] {1.00217012, 0.00538548, 20.06396138, 0.13605222}, within(1e-8));
  }

  private static void assertWithinBounds(
      Linear system, double end, Solver solver, double first, double second) {
    DoubleSummaryStatistics sharesOfBound = new DoubleSummaryStatistics();
    ContinuousSystem<Void, Void> equations = system.equations(solver);
    Runs.along(
        ContinuousSystemSimulator.of(equations),
        end,
        time -> {
          sharesOfBound.accept(Math.abs(equations.valueAt("x1", time) - system.x1(time)) / first);
          sharesOfBound.accept(Math.abs(equations.valueAt("x2", time) - system.x2(time)) / second);
        });
    Linear.Blocks blocks = system.blocks(solver);
    Runs.along(
        Linear_BlocksSimulator.of(blocks),
        end,
        time -> {
          sharesOfBound.accept(
              Math.abs(blocks.x1().valueAt("out", time) - system.x1(time)) / first);
          sharesOfBound.accept(
              Math.abs(blocks.x2().valueAt("out", time) - system.x2(time)) / second);
        });
    assertThat(sharesOfBound.getMax()).isLessThanOrEqualTo(solver.quantum);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theSpringKeepsToItsBoundAllTheWay(Method method) {
    for (double quantum : new double[] {0.1, 1e-2, 1e-3, 1e-4}) {
      assertWithinBounds(Linear.SPRING, 20, Solver.of(method, quantum), 4.6188, 4.6188);
    }
  }

  @ParameterizedTest
  @EnumSource(names = "DORMAND_PRINCE", mode = EnumSource.Mode.EXCLUDE)
  void theStiffSystemKeepsToItsBoundsAllTheWay(Method method) {
    for (double quantum : new double[] {1, 1e-2}) {
      assertWithinBounds(Linear.STIFF, 500, Solver.of(method, quantum), 1.0004, 3.0006);
    }
  }

  private static long stepsOfEquations(Linear system, Solver solver, double end) {
    ContinuousSystem<Void, Void> equations = system.equations(solver);
    Runs.eventsOf(equations, end);
    return equations.steps();
  }

  /** How often each integrator sends after its first value. */
  private static long[] stepsOfBlocks(Linear system, Solver solver, double end) {
    Linear.Blocks blocks = system.blocks(solver);
    long[] steps = {-1, -1};
    try (Simulation<?> simulation = Linear_BlocksSimulator.of(blocks)) {
      simulation.observe(IntegratorPorts.out(blocks.x1()), (time, segment) -> steps[0]++);
      simulation.observe(IntegratorPorts.out(blocks.x2()), (time, segment) -> steps[1]++);
      simulation.runUntil(end);
    }
    return steps;
  }

  @Test
  void theFirstOrderMethodTakesTheTextbooksStepsInBothForms() {
    assertThat(stepsOfBlocks(Linear.STIFF, Solver.of(Method.QSS1, 1), 500))
        .containsExactly(20, 15_994);
    assertThat(stepsOfEquations(Linear.STIFF, Solver.of(Method.QSS1, 1), 500))
        .isEqualTo(20 + 15_994);
  }

  @ParameterizedTest
  @CsvSource({"LIQSS1, 1, 100", "LIQSS2, 1, 100", "LIQSS2, 1e-3, 1000"})
  void anImplicitMethodDoesNotChatter(Method method, double quantum, long most) {
    Solver solver = Solver.of(method, quantum);
    assertThat(stepsOfEquations(Linear.STIFF, solver, 500)).isLessThan(most);
    assertThat(LongStream.of(stepsOfBlocks(Linear.STIFF, solver, 500)).sum()).isLessThan(most);
  }

  @ParameterizedTest
  @CsvSource({
    "QSS1, 1e-3, 1",
    "LIQSS1, 1e-3, 1",
    "QSS2, 1e-5, 2",
    "LIQSS2, 1e-5, 2",
    "QSS3, 1e-7, 3"
  })
  void theStepsGrowAsARootOfTheAccuracyInBothForms(Method method, double quantum, int order) {
    Solver coarse = Solver.of(method, quantum);
    Solver fine = Solver.of(method, quantum / 100);
    double ofEquations =
        (double) stepsOfEquations(Linear.SPRING, fine, 10)
            / (double) stepsOfEquations(Linear.SPRING, coarse, 10);
    double ofBlocks =
        (double) LongStream.of(stepsOfBlocks(Linear.SPRING, fine, 10)).sum()
            / (double) LongStream.of(stepsOfBlocks(Linear.SPRING, coarse, 10)).sum();
    assertThat(new double[] {Math.log10(ofEquations) / 2, Math.log10(ofBlocks) / 2})
        .containsExactly(new double[] {1.0 / order, 1.0 / order}, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "QSS1, 1e-5",
    "LIQSS1, 1e-5",
    "QSS2, 1e-7",
    "LIQSS2, 1e-7",
    "QSS3, 1e-9",
    "DORMAND_PRINCE, 1e-10"
  })
  void predatorAndPreyKeepTheirInvariantAndEndWhereTheyShould(Method method, double quantum) {
    Equations<Void, Void> equations = new Equations<>();
    Variable x = equations.state("x", 1);
    Variable y = equations.state("y", 1);
    ContinuousSystem<Void, Void> system =
        equations
            .derivative(x, at -> at.get(x) * (1.5 - at.get(y)))
            .derivative(y, at -> at.get(y) * (at.get(x) - 3))
            .build(Solver.of(method, quantum));
    double tolerance = 50 * quantum + 1e-8;
    try (Simulation<?> simulation = ContinuousSystemSimulator.of(system)) {
      for (int hundredths = 1; hundredths <= 1000; hundredths++) {
        simulation.runUntil(hundredths / 100.0);
        double prey = system.valueAt("x", simulation.time());
        double predators = system.valueAt("y", simulation.time());
        assertThat(prey - 3 * Math.log(prey) + predators - 1.5 * Math.log(predators))
            .isCloseTo(2, within(tolerance));
      }
    }
    assertThat(new double[] {system.valueAt("x", 10), system.valueAt("y", 10)})
        .containsExactly(new double[] {1.02634477, 0.90969108}, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"LIQSS1, 1e-4, 0.5", "LIQSS2, 1e-4, 0.5", "LIQSS2, 1e-6, 0.01"})
  void theStiffVanDerPolOscillatorCrossesZeroOnTime(
      Method method, double quantum, double tolerance) {
    Equations<Void, String> equations = new Equations<>();
    Variable x = equations.state("x", 2);
    Variable v = equations.state("v", 0);
    equations
        .derivative(x, at -> at.get(v))
        .derivative(v, at -> 1000 * (1 - at.get(x) * at.get(x)) * at.get(v) - at.get(x));
    equations
        .whenFalling("down", at -> at.get(x), change -> change.send("down"))
        .whenRising("up", at -> at.get(x), change -> change.send("up"));
    ContinuousSystem<Void, String> system =
        equations.build(Solver.of(method, quantum).withRelativeQuantum(quantum));
    assertThat(Runs.timesOf(system, 2000))
        .containsExactly(new double[] {807.0847, 1614.2853}, within(tolerance));
    assertThat(system.steps()).isLessThan(1_000_000);
  }

  /**
   * At the start its curvature is zero, or it is flat, so the textbook's method would never step.
   */
  @ParameterizedTest
  @EnumSource(Method.class)
  void aDerivativeThatReadsTheTimeIsFollowed(Method method) {
    Solver solver = Solver.of(method, 1e-4);
    double tolerance = method.order == 1 ? 1e-2 : 2e-3;
    assertThat(Runs.worstError(Runs.single(0, (x, t) -> Math.cos(t), solver), 20, "x", Math::sin))
        .isLessThan(tolerance);
    assertThat(
            Runs.worstError(
                Runs.single(0, (x, t) -> 5 * t * t * t * t, solver), 1, "x", t -> Math.pow(t, 5)))
        .isLessThan(tolerance);
    assertThat(
            Runs.worstError(
                Runs.single(0, (x, t) -> t > 5 ? 1 : 0, solver), 8, "x", t -> Math.max(0, t - 5)))
        .isLessThan(2e-2);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aPulseAfterALongQuietIsNotPassedOver(Method method) {
    for (double start : new double[] {0.3, 5, 70, 1000}) {
      ContinuousSystem<Void, Void> system =
          Runs.single(
              0, (x, t) -> t > start && t < 1.02 * start ? 50 / start : 0, Solver.of(method, 1e-4));
      Runs.eventsOf(system, 2 * start);
      assertThat(system.valueAt("x", 2 * start)).isCloseTo(1, within(0.02));
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aLongestStepFindsANarrowSpike(Method method) {
    ContinuousSystem<Void, Void> system =
        Runs.single(
            0,
            (x, t) -> t > 50 && t < 50.1 ? 10 : 0,
            Solver.of(method, 1e-4).withLongestStep(0.05));
    Runs.eventsOf(system, 60);
    assertThat(system.valueAt("x", 60)).isCloseTo(1, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aRelativeQuantumFollowsGrowthOverManyDecades(Method method) {
    ContinuousSystem<Void, Void> system =
        Runs.single(1, (x, t) -> x, Solver.of(method, 1e-9).withRelativeQuantum(1e-4));
    Runs.eventsOf(system, 40);
    // Each unit of time adds a relative error of at most the quantum.
    assertThat(system.valueAt("x", 40) / Math.exp(40)).isCloseTo(1, within(40 * 1e-4));
  }

  @Test
  void aStepCostsOnlyTheDerivativesThatReadItsState() {
    long[] calls = new long[1000];
    Equations<Void, Void> equations = new Equations<>();
    Variable before = equations.input("source", 1);
    for (int i = 0; i < calls.length; i++) {
      int stage = i;
      Variable left = before;
      Variable own = equations.state("x" + i, 0);
      equations.derivative(
          own,
          at -> {
            calls[stage]++;
            return at.get(left) - at.get(own);
          });
      before = own;
    }
    ContinuousSystem<Void, Void> chain = equations.build(Solver.of(Method.QSS2, 1e-5));
    assertThat(Runs.worstError(chain, 3, "x2", t -> 1 - Math.exp(-t) * (1 + t + t * t / 2)))
        .isLessThan(3e-5);
    assertThat(calls[0]).isGreaterThan(100);
    assertThat(Arrays.copyOfRange(calls, 30, calls.length)).containsOnly(2);
  }

  /** The input is 1 from 0.3 to 1.7, and the steps are far longer than its timing is fine. */
  @ParameterizedTest
  @CsvSource({"DORMAND_PRINCE, 1e-10", "QSS3, 1e-10", "LIQSS2, 1e-8"})
  void inputInTheMiddleOfAStepTakesEffectAtItsOwnTime(Method method, double quantum) {
    Equations<Double, Void> equations = new Equations<>();
    Variable x = equations.state("x", 1);
    Variable u = equations.input("u", 0);
    ContinuousSystem<Double, Void> system =
        equations
            .derivative(x, at -> at.get(u) - at.get(x))
            .onMessage((change, value) -> change.set(u, value))
            .build(Solver.of(method, quantum));
    Simulation<?> simulation = ContinuousSystemSimulator.of(system);
    simulation.inject(ContinuousSystemPorts.messages(system), 0.3, 1.0);
    simulation.inject(ContinuousSystemPorts.messages(system), 1.7, 0.0);
    assertThat(
            Runs.worstError(
                simulation,
                4,
                system,
                "x",
                t ->
                    Math.exp(-t)
                        - Math.expm1(-Math.max(0, t - 0.3))
                        + Math.expm1(-Math.max(0, t - 1.7))))
        .isLessThan(3 * quantum);
  }

  @Test
  void theFirstZeroOfAPolynomialIsFoundAtAnyScale() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double scale = Math.pow(10, random.nextInt(17) - 8);
      double[] c = {-1, 0, 0, 0, 0};
      double first = Double.POSITIVE_INFINITY;
      for (int root = random.nextInt(4); root >= 0; root--) {
        double place =
            scale * (root + 0.1 + 0.8 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
        first = place > 0 ? Math.min(first, place) : first;
        for (int k = 4; k > 0; k--) {
          c[k] -= c[k - 1] / place;
        }
      }
      assertThat(1 / Polynomials.firstZero(c[0], c[1], c[2], c[3], c[4]))
          .isCloseTo(1 / first, within(1e-11 / first));
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void pulsesThatComeAgainAndAgainAreAllSeen(Method method) {
    ContinuousSystem<Void, Void> system =
        Runs.single(0, (x, t) -> t % 24 >= 8 && t % 24 < 17 ? 1e-3 : 0, Solver.of(method, 1e-5));
    Runs.eventsOf(system, 200 * 24);
    assertThat(system.valueAt("x", 200 * 24)).isCloseTo(200 * 9e-3, within(0.02));
  }

  /** The hill is twice as high as the mass can climb, and far off. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void aMassThatRollsFreelyDoesNotPassThroughAHill(Method method) {
    Equations<Void, Void> equations = new Equations<>();
    Variable x = equations.state("x", -30);
    Variable v = equations.state("v", 1);
    ContinuousSystem<Void, Void> system =
        equations
            .derivative(x, at -> at.get(v))
            .derivative(v, at -> 2 * at.get(x) * Math.exp(-at.get(x) * at.get(x)))
            .build(Solver.of(method, 1e-3));
    Runs.eventsOf(system, 60);
    assertThat(system.valueAt("v", 60)).isCloseTo(-1, within(0.03));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDerivativeThatStaysFlatWhileItsStateMovesDoesNotStallTheRun(Method method) {
    Equations<Void, Void> equations = new Equations<>();
    Variable level = equations.state("level", 1);
    Variable spilt = equations.state("spilt", 0);
    equations
        .derivative(level, at -> -at.get(level))
        .derivative(spilt, at -> Math.max(0, at.get(level) - 2));
    double quantum = method.order == 1 ? 1e-4 : 1e-10;
    assertThat(
            Runs.worstError(
                equations.build(Solver.of(method, quantum)), 2, "level", t -> Math.exp(-t)))
        .isLessThan(3 * quantum);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void eachJumpOfADerivativeCostsOnlyAFewQuanta(Method method) {
    ContinuousSystem<Void, Void> system =
        Runs.single(
            0, (x, t) -> t % 1 < 0.25 ? 1 : 0, Solver.of(method, 1e-3).withLongestStep(0.2));
    Runs.eventsOf(system, 50);
    assertThat(system.valueAt("x", 50)).isCloseTo(12.5, within(100 * 5e-3));
  }
}
