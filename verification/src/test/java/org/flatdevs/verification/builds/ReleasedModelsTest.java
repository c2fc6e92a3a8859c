package org.flatdevs.verification.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.parallel.Engines;
import org.flatdevs.parallel.Snapshot;
import org.flatdevs.tools.internal.model.Generated;
import org.flatdevs.tools.internal.model.ModelClass;
import org.flatdevs.verification.support.TraceLog;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples as an earlier release compiled them, on today's runtime and engines. */
class ReleasedModelsTest {
  private static final String EXAMPLES = "org.flatdevs.examples.";
  private static final String GPT =
      "gpt.Efp frame.generator.period=1 frame.transducer.observationTime=20"
          + " processor.processingTime=2.5";

  static Stream<Object[]> releasedModels() throws IOException {
    List<String> models =
        List.of(
            GPT,
            "bank.Bank clerks=3 arrivalRate=1 meanServiceTime=2.4",
            "life.Grid picture=.#./.#./.#.",
            "traffic.TrafficLight phase=GREEN_RED alreadySpent=5",
            "traffic.Crossing light.phase=RED_GREEN light.alreadySpent=5 policeman.restTime=200"
                + " policeman.workTime=100",
            "phold.Phold size=9 lookahead=0.5 work.internal=0 work.external=0");
    try (Stream<Path> jars = Files.list(Path.of("src/test/resources/released"))) {
      return jars
          .filter(jar -> jar.getFileName().toString().startsWith("devs-examples"))
          .toList()
          .stream()
          .flatMap(jar -> models.stream().map(model -> new Object[] {jar, model}));
    }
  }

  /**
   * The hierarchical engine is the oracle, since it uses none of the generated kernel or dispatch.
   */
  @ParameterizedTest
  @MethodSource("releasedModels")
  void aModelThatAReleaseCompiledStillRuns(Path jar, String model) throws IOException {
    ClassLoader withoutExamples =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(EXAMPLES)) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    try (URLClassLoader released =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, withoutExamples)) {
      String[] words = model.split(" ");
      Map<String, String> values =
          Stream.of(words)
              .skip(1)
              .map(word -> word.replace('/', '\n').split("="))
              .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
      Supplier<Object> maker = ModelClass.named(EXAMPLES + words[0], released).with(values);
      List<String> expected = trace(maker.get(), Engine.hierarchical());
      assertThat(expected).hasSizeGreaterThan(10);
      assertThat(trace(maker.get(), Engine.flat())).isEqualTo(expected);
      if (model.startsWith("phold")) {
        assertThat(trace(maker.get(), Engines.conservative(2))).isEqualTo(expected);
      }
    }
  }

  private static List<String> trace(Object model, Engine engine) {
    try (Simulation<Object> simulation =
        Generated.simulate(model, Settings.defaults().withEngine(engine))) {
      TraceLog log = TraceLog.of(simulation);
      simulation.runUntil(7);
      Snapshot.of(simulation).restore();
      simulation.runUntil(400);
      return log.lines;
    }
  }
}
