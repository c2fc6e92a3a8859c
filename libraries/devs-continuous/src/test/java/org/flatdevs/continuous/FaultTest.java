package org.flatdevs.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What cannot be solved is a fault that names the state, the time and the cure. */
class FaultTest {
  private static void assertFault(ContinuousSystem<?, ?> system, String... words) {
    assertThatThrownBy(() -> Runs.eventsOf(system, 10))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aStateMovesByTheTimeThatReallyPassed(Method method) {
    for (double start : new double[] {0, 1e8}) {
      for (double quantum : new double[] {0.001, 0.0104, 0.0014, 0.0001}) {
        Equations<Void, Void> equations = new Equations<>();
        ContinuousSystem<Void, Void> system =
            equations
                .derivative(equations.state("x", 0), at -> 1e6)
                .build(Solver.of(method, quantum));
        Runnable run =
            () ->
                ContinuousSystemSimulator.of(system, Settings.defaults().withStartTime(start))
                    .runUntil(start + 0.001);
        if (method.order == 1 && quantum == 0.0001) {
          assertThatThrownBy(run::run)
              .hasMessageContainingAll(
                  "The state x", "the resolution, which is 1.0E-9", "Settings.withResolution");
        } else {
          run.run();
          assertThat(system.valueAt("x", start + 0.001)).isCloseTo(1000, within(0.1));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void lateInARunTheTimeIsStillFollowed(Method method) {
    ContinuousSystem<Void, Void> system =
        Runs.single(0, (x, t) -> Math.cos(t - 1e8) - x, Solver.of(method, 1e-4));
    assertThat(
            Runs.worstError(
                ContinuousSystemSimulator.of(system, Settings.defaults().withStartTime(1e8)),
                10,
                system,
                "x",
                t -> (Math.cos(t - 1e8) + Math.sin(t - 1e8) - Math.exp(1e8 - t)) / 2))
        .isLessThan(1e-3);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSolutionThatBlowsUp(Method method) {
    try (Simulation<?> simulation =
        ContinuousSystemSimulator.of(
            Runs.single(1, (x, t) -> x * x, Solver.of(method, 1e-3).withRelativeQuantum(1e-3)))) {
      assertThatThrownBy(() -> simulation.runUntil(2))
          .hasMessageContainingAll("The state x", "growing without bound");
      assertThat(simulation.time()).isCloseTo(1, within(0.01));
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aDerivativeThatIsNotANumber(Method method) {
    Solver solver = Solver.of(method, 1e-3);
    assertFault(
        Runs.single(-1, (x, t) -> Math.sqrt(x), solver),
        "The derivative of x is NaN where x is -1.0",
        "time 0",
        "guard a root");
    assertFault(
        Runs.single(0, (x, t) -> Math.sqrt(2.5 - t), solver), "derivative of x is NaN", "time 2.");
  }

  /**
   * The solver looks past the empty tank, where the root has no value, but the run never gets
   * there.
   */
  @ParameterizedTest
  @EnumSource(Method.class)
  void aMomentThatNeverComesIsNoFault(Method method) {
    Equations<Void, String> tank = new Equations<>();
    Variable level = tank.state("level", 1);
    tank.derivative(level, at -> -Math.sqrt(at.get(level)));
    tank.whenFalling(
        "low",
        at -> at.get(level) - 0.01,
        change -> {
          change.set(level, 1);
          change.send("refilled");
        });
    assertThat(Runs.timesOf(tank.build(Solver.of(method, 1e-5)), 4))
        .containsExactly(new double[] {1.8, 3.6}, within(5e-3));
  }

  @Test
  void aQuantumThatADoubleCannotTell() {
    assertFault(
        Runs.single(1e12, (x, t) -> 1e-3, Solver.of(Method.QSS2, 1e-6)),
        "The state x is at 1.0E12",
        "withRelativeQuantum");
  }

  @Test
  void aMistakeInAConditionOrAReaction() {
    Variable foreign = new Equations<Void, Void>().state("z", 0);
    Solver solver = Solver.of(Method.QSS2, 1e-3);
    Equations<Void, Void> equations = new Equations<>();
    Variable x = equations.state("x", 0);
    equations
        .derivative(x, at -> 1)
        .whenRising("full", at -> at.get(x) - 3, change -> change.set(x, Double.NaN));
    assertFault(
        equations.build(solver), "The reaction to full", "x cannot be set to NaN", "time 3");
    equations.whenRising("root", at -> Math.sqrt(2 - at.get(x)), change -> {});
    assertFault(equations.build(solver), "The condition root is NaN where x is 2.0", "time 2");
    equations.whenRising("other", at -> at.get(foreign), change -> {});
    assertFault(equations.build(solver), "The condition other", "z belongs to other equations");
  }

  @Test
  void equationsThatAreNotWholeAreRefused() {
    Equations<Void, Void> equations = new Equations<>();
    equations.state("x", 0);
    Variable u = equations.input("u", 0);
    assertThatThrownBy(() -> equations.build(Solver.of(Method.QSS1, 1)))
        .hasMessage("The state x has no derivative.");
    assertThatThrownBy(() -> equations.derivative(u, at -> 0))
        .hasMessage("u is an input, and not a state.");
    assertThatThrownBy(() -> equations.input("x", 0)).hasMessage("Two variables are named x.");
    assertThatThrownBy(() -> Solver.of(Method.QSS1, 0))
        .hasMessageContaining("quantum must be positive");
  }

  @Coupled
  @Couple(from = "source.out", to = "sum.in[0]")
  @Couple(from = "sum.out", to = "gain.in")
  @Couple(from = "gain.out", to = "sum.in[1]")
  record Ring(Step source, Sum sum, Gain gain) {}

  /** Its ring is closed by discrete messages, so it can start. */
  @Coupled
  @Couple(from = "hold.out", to = "threshold.in")
  @Couple(from = "threshold.out", to = "hold.in", via = "opposite")
  record Relay(Hold hold, Threshold threshold) {
    Double opposite(Boolean isHigh) {
      return isHigh ? -1.0 : 1.0;
    }
  }

  @Test
  void anAlgebraicLoop() {
    assertThatThrownBy(
            () ->
                FaultTest_RingSimulator.of(new Ring(Step.constant(1), new Sum(1, 1), new Gain(0.5)))
                    .runUntil(1))
        .hasMessageContainingAll(
            "sum (Sum)", "in[1]", "algebraic loop", "Put an Integrator in the ring");
    assertThatThrownBy(
            () ->
                FaultTest_RelaySimulator.of(new Relay(new Hold(1), new Threshold(-0.5, 0.5)))
                    .runUntil(1))
        .hasMessageContainingAll("threshold (Threshold)", "time 0", "algebraic loop");
  }
}
