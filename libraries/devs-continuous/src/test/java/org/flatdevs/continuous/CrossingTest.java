package org.flatdevs.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No crossing is missed or reported twice. */
class CrossingTest {
  private static Solver fine(Method method) {
    return Solver.of(method, method.order == 1 ? 1e-4 : 1e-8);
  }

  private static double toleranceOf(Method method) {
    return method.order == 1 ? 1e-3 : 1e-6;
  }

  private static Equations<Void, String> ball(
      double floor, double restitution, boolean liftsToFloor) {
    Equations<Void, String> ball = new Equations<>();
    Variable height = ball.state("height", floor + 10);
    Variable velocity = ball.state("velocity", 0);
    return ball.derivative(height, at -> at.get(velocity))
        .derivative(velocity, at -> -9.81)
        .whenFalling(
            "floor",
            at -> at.get(height) - floor,
            change -> {
              change.set(velocity, -restitution * change.get(velocity));
              if (liftsToFloor) {
                change.set(height, floor);
              }
              change.send("bounce");
            });
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aBallBouncesOnceAtEachLanding(Method method) {
    assertThat(Runs.timesOf(ball(0, 0.8, false).build(fine(method)), 5))
        .containsExactly(new double[] {1.427843, 3.712392}, within(toleranceOf(method)));
  }

  @ParameterizedTest
  @EnumSource(names = {"QSS2", "QSS3", "LIQSS2", "DORMAND_PRINCE"})
  void itsBouncesPileUpInAFaultAndItNeverSinksThroughTheFloor(Method method) {
    for (double floor : new double[] {0, 1000}) {
      for (double restitution : new double[] {0.8, 0.3, 0.001}) {
        for (boolean lifts : new boolean[] {false, true}) {
          ContinuousSystem<Void, String> ball =
              ball(floor, restitution, lifts).build(Solver.of(method, 1e-8));
          try (Simulation<?> simulation = ContinuousSystemSimulator.of(ball)) {
            assertThatThrownBy(() -> simulation.runUntil(20))
                .as("%s %s %s", floor, restitution, lifts)
                .hasMessageContainingAll("the condition floor pile up", "at time", "come to rest");
            assertThat(simulation.time())
                .isCloseTo(
                    restitution == 0.8
                        ? 12.850588
                        : 1.427843 * (1 + restitution) / (1 - restitution),
                    within(1e-3));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aCubicCrossesThreeTimesHoweverLongTheSteps(Method method) {
    for (double quantum : method.order == 1 ? new double[] {1e-3} : new double[] {1e-2, 1e-6}) {
      Equations<Void, String> equations = new Equations<>();
      Variable x = equations.state("x", -8);
      Variable y = equations.state("y", -120);
      equations
          .derivative(x, at -> 1)
          .derivative(y, at -> 3 * at.get(x) * at.get(x) + 12 * at.get(x) - 4);
      equations
          .whenRising("up", at -> at.get(y), change -> change.send("up"))
          .whenFalling("down", at -> at.get(y), change -> change.send("down"));
      List<Runs.Heard<String>> events =
          Runs.eventsOf(equations.build(Solver.of(method, quantum)), 12);
      assertThat(events).map(Runs.Heard::message).containsExactly("up", "down", "up");
      assertThat(events.stream().mapToDouble(Runs.Heard::time).toArray())
          .containsExactly(new double[] {2, 6, 10}, within(10 * quantum));
    }
  }

  private static double[] risesAlongALine(
      Method method, DoubleUnaryOperator condition, double until) {
    Equations<Void, String> equations = new Equations<>();
    Variable x = equations.state("x", 0);
    equations
        .derivative(x, at -> 1)
        .whenRising(
            "rise", at -> condition.applyAsDouble(at.get(x)), change -> change.send("rise"));
    return Runs.timesOf(equations.build(Solver.of(method, 1e6)), until);
  }

  /** The state is a line, so the solver takes no step, or very long ones. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void aConditionIsFollowedWithinOneStep(Method method) {
    assertThat(risesAlongALine(method, x -> Math.sin(100 * x) - 0.999, 10))
        .containsExactly(
            IntStream.range(0, 159)
                .mapToDouble(k -> (Math.asin(0.999) + 2 * Math.PI * k) / 100)
                .toArray(),
            within(2e-9));
    assertThat(risesAlongALine(method, x -> 1e-8 - (x - 700) * (x - 700), 1000))
        .containsExactly(new double[] {700 - 1e-4}, within(2e-9));
    assertThat(risesAlongALine(method, x -> 1e-3 - Math.abs(x - 7), 1000))
        .containsExactly(new double[] {6.999}, within(2e-9));
    assertThat(risesAlongALine(method, x -> Math.exp(-25 * (x - 5) * (x - 5)) - 0.5, 1000))
        .containsExactly(new double[] {5 - Math.sqrt(Math.log(2)) / 5}, within(2e-9));
    assertThat(risesAlongALine(method, x -> x > 70 && x < 73 ? 1 : -1, 1000))
        .containsExactly(new double[] {70}, within(2e-9));
    assertThat(risesAlongALine(method, x -> Math.floor(x) - 2.5, 1000))
        .containsExactly(new double[] {3}, within(2e-9));
    assertThat(risesAlongALine(method, x -> (float) x - 2.5, 1000))
        .containsExactly(new double[] {2.5}, within(1e-6));
  }

  /**
   * The difference moves by less than its own rounding for thousands of ticks, and a quick state
   * keeps having it looked at.
   */
  @Test
  void aSlowCrossingInRoundingNoiseCountsOnce() {
    Equations<Void, String> equations = new Equations<>();
    Variable x = equations.state("x", 1000);
    Variable y = equations.state("y", 1000 + 1e-9);
    equations.derivative(x, at -> 0.7 + 1e-8).derivative(y, at -> 0.7).quantum(y, 1.1e-6);
    equations.whenRising("passes", at -> at.get(x) - at.get(y), change -> change.send("passes"));
    assertThat(Runs.timesOf(equations.build(Solver.of(Method.QSS1, 1)), 0.2)).hasSize(1);
  }

  private static ContinuousSystem<Void, String> thermostat(double low, double high, Solver solver) {
    Equations<Void, String> room = new Equations<>();
    Variable temperature = room.state("temperature", 18);
    Variable target = room.input("target", 30);
    room.derivative(temperature, at -> (at.get(target) - at.get(temperature)) / 10);
    room.whenRising(
        "warm",
        at -> at.get(temperature) - high,
        change -> {
          change.set(target, 10);
          change.send("off");
        });
    return room.whenFalling(
            "cold",
            at -> at.get(temperature) - low,
            change -> {
              change.set(target, 30);
              change.send("on");
            })
        .build(solver);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void eachPhaseOfAThermostatLastsAsLongAsItShould(Method method) {
    double[] times = Runs.timesOf(thermostat(18, 22, fine(method)), 42);
    assertThat(times).hasSize(10);
    for (int i = 0; i < times.length; i++) {
      assertThat(times[i] - (i == 0 ? 0 : times[i - 1]))
          .isCloseTo(4.054651, within(toleranceOf(method)));
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void withNoHysteresisItChattersInAFault(Method method) {
    for (double level : new double[] {18.5, 20, 25, 29, 29.99}) {
      assertThatThrownBy(() -> Runs.timesOf(thermostat(level, level, Solver.of(method, 1e-4)), 100))
          .hasMessageContainingAll("pile up", "Add hysteresis");
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aCrossingJustAfterAResetIsFoundAndOneAtTheSameTickIsNotHidden(Method method) {
    Equations<Void, String> equations = new Equations<>();
    Variable x = equations.state("x", 0);
    equations.derivative(x, at -> 1);
    equations.whenRising("top", at -> at.get(x) - 1, change -> change.set(x, -2.5e-9));
    equations.whenRising("also top", at -> at.get(x) - 1, change -> change.send("top"));
    equations.whenRising("zero", at -> at.get(x) + 1e-12, change -> change.send("zero"));
    equations.whenFalling("jump", at -> at.get(x) - 0.5, change -> change.send("jump"));
    List<Runs.Heard<String>> events = Runs.eventsOf(equations.build(Solver.of(method, 0.3)), 1.5);
    assertThat(events).map(Runs.Heard::message).containsExactly("top", "jump", "zero");
    assertThat(events.get(0).time()).isCloseTo(1, within(1.5e-9));
    assertThat(events.get(2).time() - events.get(0).time()).isCloseTo(3e-9, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void inputThatMovesALevelPastTheStateIsACrossing(Method method) {
    Equations<Double, String> equations = new Equations<>();
    Variable x = equations.state("x", 1);
    Variable level = equations.input("level", 2);
    equations.derivative(x, at -> 0).onMessage((change, value) -> change.set(level, value));
    ContinuousSystem<Double, String> system =
        equations
            .whenRising("over", at -> at.get(x) - at.get(level), change -> change.send("over"))
            .build(fine(method));
    List<Double> times = new ArrayList<>();
    try (Simulation<?> simulation = ContinuousSystemSimulator.of(system)) {
      simulation.observe(ContinuousSystemPorts.events(system), (time, message) -> times.add(time));
      Map.of(1, 0.5, 2, 0.0, 3, 5.0, 4, 1.0)
          .forEach(
              (time, value) ->
                  simulation.inject(ContinuousSystemPorts.messages(system), time, value));
      simulation.run();
      assertThat(simulation.time()).isEqualTo(4);
    }
    assertThat(times).containsExactly(1.0, 4.0);
  }

  /** Four equal balls touch, and the first is moving. Each collision swaps two speeds. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void bodiesThatTouchDoNotPassThroughEachOther(Method method) {
    Equations<Void, Integer> cradle = new Equations<>();
    List<Variable> places =
        IntStream.range(0, 4).mapToObj(i -> cradle.state("x" + i, i == 0 ? -1 : i)).toList();
    List<Variable> speeds =
        IntStream.range(0, 4).mapToObj(i -> cradle.input("v" + i, i == 0 ? 1 : 0)).toList();
    IntStream.range(0, 4)
        .forEach(i -> cradle.derivative(places.get(i), at -> at.get(speeds.get(i))));
    IntStream.range(0, 3)
        .forEach(
            i ->
                cradle.whenFalling(
                    "gap" + i,
                    at -> at.get(places.get(i + 1)) - at.get(places.get(i)) - 1,
                    change -> {
                      double speed = change.get(speeds.get(i));
                      change.set(speeds.get(i), change.get(speeds.get(i + 1)));
                      change.set(speeds.get(i + 1), speed);
                      change.send(i);
                    }));
    ContinuousSystem<Void, Integer> system = cradle.build(Solver.of(method, 1e-3));
    assertThat(Runs.eventsOf(system, 3)).map(Runs.Heard::message).containsExactly(0, 1, 2);
    assertThat(places.stream().mapToDouble(place -> system.valueAt(place.name(), 3)).toArray())
        .containsExactly(new double[] {0, 1, 2, 5}, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aBodyThatWasStoppedAtAWallIsStoppedAgainWhenItIsPushed(Method method) {
    Equations<Double, String> equations = new Equations<>();
    Variable x = equations.state("x", 0);
    Variable speed = equations.input("speed", 0.7);
    equations
        .derivative(x, at -> at.get(speed))
        .onMessage((change, push) -> change.set(speed, push));
    ContinuousSystem<Double, String> system =
        equations
            .whenRising("wall", at -> at.get(x) - 1, change -> change.set(speed, 0))
            .build(Solver.of(method, 1e-3));
    try (Simulation<?> simulation = ContinuousSystemSimulator.of(system)) {
      IntStream.range(2, 300)
          .forEach(time -> simulation.inject(ContinuousSystemPorts.messages(system), time, 1.0));
      simulation.runUntil(300);
    }
    assertThat(system.valueAt("x", 300)).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void regularEventsAFewLongTicksApartAreNoFault(Method method) {
    Equations<Void, String> equations = new Equations<>();
    Variable timer = equations.state("timer", 0);
    equations
        .derivative(timer, at -> 1)
        .whenRising("alarm", at -> at.get(timer) - 0.5, change -> change.set(timer, 0));
    ContinuousSystem<Void, String> system =
        equations
            .whenRising("begun", at -> at.get(timer), change -> change.send("begun"))
            .build(Solver.of(method, 0.25));
    List<Double> times = new ArrayList<>();
    try (Simulation<?> simulation =
        ContinuousSystemSimulator.of(system, Settings.defaults().withResolution(1.0 / 64))) {
      simulation.observe(ContinuousSystemPorts.events(system), (time, message) -> times.add(time));
      simulation.runUntil(100);
    }
    assertThat(times).isEqualTo(IntStream.range(0, 200).mapToObj(k -> k / 2.0 + 1.0 / 64).toList());
  }
}
