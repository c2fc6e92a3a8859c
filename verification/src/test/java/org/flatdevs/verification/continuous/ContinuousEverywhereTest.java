package org.flatdevs.verification.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.continuous.Equations;
import org.flatdevs.continuous.Gain;
import org.flatdevs.continuous.Hold;
import org.flatdevs.continuous.MathFunction;
import org.flatdevs.continuous.Method;
import org.flatdevs.continuous.Pid;
import org.flatdevs.continuous.Product;
import org.flatdevs.continuous.Pulse;
import org.flatdevs.continuous.Ramp;
import org.flatdevs.continuous.Sampler;
import org.flatdevs.continuous.Saturation;
import org.flatdevs.continuous.Sine;
import org.flatdevs.continuous.Solver;
import org.flatdevs.continuous.Step;
import org.flatdevs.continuous.Sum;
import org.flatdevs.continuous.Switch;
import org.flatdevs.continuous.Threshold;
import org.flatdevs.continuous.Variable;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.support.EveryEngine;
import org.flatdevs.verification.support.TraceLog;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Equations and blocks give the same numbers to the last bit on every engine, from a checkpoint and
 * on any JDK.
 */
class ContinuousEverywhereTest {
  private static final double END = 6;

  @TempDir Path folder;

  /** A tank that is steered by every kind of block, and is emptied whenever it gets too full. */
  @Coupled
  @Couple(
      from = "wave.out",
      to = {"wanted.whenFalse", "swell.left"})
  @Couple(from = "ramp.out", to = "swell.right")
  @Couple(from = "swell.out", to = "wanted.whenTrue")
  @Couple(from = "pulse.out", to = "mode.in")
  @Couple(from = "mode.out", to = "wanted.control")
  @Couple(from = "wanted.out", to = "error.in[0]")
  @Couple(from = "tank.out[0]", to = "sensor.in")
  @Couple(from = "sensor.out", to = "reading.in")
  @Couple(from = "reading.out", to = "error.in[1]")
  @Couple(from = "offset.out", to = "error.in[2]")
  @Couple(from = "error.out", to = "pid.in")
  @Couple(from = "pid.out", to = "limit.in")
  @Couple(from = "limit.out", to = "valve.in[0]")
  @Couple(from = "valve.out", to = "pump.in")
  @Couple(from = "pump.out", to = "tank.in[0]")
  record Plant(
      Sine wave,
      Ramp ramp,
      Product swell,
      Pulse pulse,
      Threshold mode,
      Switch wanted,
      Step offset,
      Sum error,
      Pid pid,
      Saturation limit,
      MathFunction valve,
      Gain pump,
      ContinuousSystem<Void, Double> tank,
      Sampler sensor,
      Hold reading) {}

  private static Simulation<Plant> plant(
      Method method, double leak, double quantum, Engine engine) {
    Solver solver = Solver.of(method, quantum);
    Equations<Void, Double> tank = new Equations<>();
    Variable level = tank.state("level", 0.5);
    Variable inflow = tank.input("inflow", 0);
    tank.derivative(
        level, at -> at.get(inflow) - leak * StrictMath.sqrt(Math.max(0, at.get(level))));
    tank.whenRising(
        "full",
        at -> at.get(level) - 1.2,
        change -> {
          change.send(change.get(level));
          change.set(level, 0.2);
        });
    return ContinuousEverywhereTest_PlantSimulator.of(
        new Plant(
            new Sine(0.5, 0.3, 1, 1e-3),
            new Ramp(0, 0.4),
            new Product(1e-3),
            new Pulse(1, 1, 1.5, 3),
            new Threshold(0.2, 0.8),
            new Switch(),
            new Step(0.7, 0.8, 1.1),
            new Sum(1, -1, 1),
            new Pid(2, 1, 0.1, 0.2, solver),
            new Saturation(0, 3),
            new MathFunction(1, in -> StrictMath.tanh(in[0]), 1e-3),
            new Gain(2),
            tank.output(level).build(solver),
            new Sampler(0.25),
            new Hold(0)),
        Settings.defaults().withEngine(engine));
  }

  private static Simulation<Plant> plant(Method method, Engine engine) {
    return plant(method, 0.5, 0.05, engine);
  }

  private static List<String> traceOf(Simulation<Plant> simulation) {
    try (simulation) {
      TraceLog log = TraceLog.of(simulation);
      simulation.runUntil(END);
      assertThat(log.lines).anyMatch(line -> line.contains("tank.events"));
      return log.lines;
    }
  }

  private static List<String> expected(Method method) {
    return traceOf(plant(method, Engine.hierarchical()));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void onEveryEngine(Method method) {
    List<String> expected = expected(method);
    EveryEngine.settings()
        .forEach(
            settings ->
                assertThat(traceOf(plant(method, settings.engine())))
                    .as("%s", settings)
                    .isEqualTo(expected));
  }

  @ParameterizedTest
  @EnumSource(names = {"LIQSS2", "DORMAND_PRINCE"})
  @Tag("slow")
  void onACluster(Method method) {
    try (ClusterEngine engine = ClusterEngine.local(2)) {
      assertThat(traceOf(plant(method, engine))).isEqualTo(expected(method));
    }
  }

  private static void assertResumes(Method method, Path file) {
    Simulation<Plant> resumed = plant(method, Engine.flat());
    Checkpoint.resume(resumed, file);
    assertThat(resumed.time()).isEqualTo(2.1);
    assertThat(expected(method)).endsWith(traceOf(resumed).toArray(String[]::new));
  }

  private Path checkpointOf(Method method) {
    Path file = folder.resolve("run.ckpt");
    try (Simulation<Plant> first = plant(method, Engine.flat())) {
      first.runUntil(2.1);
      Checkpoint.write(first, file);
    }
    return file;
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void fromACheckpoint(Method method) {
    assertResumes(method, checkpointOf(method));
  }

  /**
   * They were written on JDK 17. Since the rest of the run must match to the bit, they also hold
   * each JDK to the same numbers.
   */
  @ParameterizedTest
  @EnumSource(names = {"QSS3", "LIQSS2", "DORMAND_PRINCE"})
  void fromACheckpointOfTheFirstReleaseOfTheSolvers(Method method) {
    assertResumes(
        method,
        Path.of(
            "src/test/resources/released",
            "version-2-" + method.name().toLowerCase(Locale.ROOT) + ".checkpoint"));
  }

  @Test
  void aCheckpointOfOtherParametersIsRefused() {
    Path file = checkpointOf(Method.QSS2);
    for (Simulation<Plant> other :
        List.of(
            plant(Method.QSS3, Engine.flat()),
            plant(Method.QSS2, 0.6, 0.05, Engine.flat()),
            plant(Method.QSS2, 0.5, 0.04, Engine.flat()))) {
      assertThatThrownBy(() -> Checkpoint.resume(other, file))
          .hasMessageContaining("is not built as it was");
    }
  }
}
