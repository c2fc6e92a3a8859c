package org.flatdevs.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.continuous.Integrator;
import org.flatdevs.continuous.Method;
import org.flatdevs.continuous.Solver;
import org.flatdevs.parallel.Engines;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.internal.cli.Cli;
import org.flatdevs.tools.internal.value.Json;
import org.flatdevs.tools.report.Report;
import org.flatdevs.tools.trace.TraceFile;
import org.flatdevs.tools.trace.TraceFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Continuous models in traces, reports and experiments. */
class ContinuousToolsTest {
  @TempDir Path folder;

  /** The area is t²/2 until the time 2.5, at which it is reset to zero. */
  @Coupled
  @InPort("reset")
  @Couple(from = "ramp.out", to = "area.in")
  @Couple(from = "reset", to = "area.reset")
  record Area(org.flatdevs.continuous.Ramp ramp, Integrator area) {
    Area() {
      this(new org.flatdevs.continuous.Ramp(0, 1), new Integrator(0, Solver.of(Method.QSS2, 0.01)));
    }

    static double at(double time) {
      return time * time / 2 - (time >= 2.5 ? 3.125 : 0);
    }
  }

  private static Simulation<Area> area(Area area, Settings settings) {
    Simulation<Area> simulation = ContinuousToolsTest_AreaSimulator.of(area, settings);
    simulation.inject(ContinuousToolsTest_AreaPorts.reset(area), 2.5, 0.0);
    return simulation;
  }

  private List<String> traceOf(TraceFormat format, double interval, Engine engine)
      throws IOException {
    Path file = folder.resolve("trace");
    try (Simulation<Area> simulation = area(new Area(), Settings.defaults().withEngine(engine));
        TraceFile trace = TraceFile.open(simulation, file, format, List.of("area"))) {
      if (interval > 0) {
        trace.sampleEvery(interval);
      }
      simulation.runUntil(4);
    }
    return Files.readAllLines(file);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void aTraceHasTheVariablesAtEachStepOrAtEachSample(double interval) throws IOException {
    List<Double> samples = new ArrayList<>();
    List<String> lines = traceOf(TraceFormat.JSONL, interval, Engine.flat());
    for (String line : lines) {
      JsonNode row = Json.MAPPER.readTree(line);
      if (row.path("value").has("out")) {
        assertThat(row.get("value").get("out").asDouble())
            .isCloseTo(Area.at(row.get("time").asDouble()), within(1e-9));
      }
      if (row.get("event").asText().equals("sample")) {
        samples.add(row.get("time").asDouble());
      }
    }
    assertThat(samples)
        .isEqualTo(
            IntStream.rangeClosed(0, interval > 0 ? 40 : -1)
                .mapToObj(tenths -> tenths / 10.0)
                .toList());
    assertThat(lines.stream().anyMatch(line -> line.contains("internal") || line.contains("c0")))
        .isEqualTo(interval == 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CSV | 4,0,sample,area,,,\"{\"\"out\"\":4.87",
        "CADMIUM | 4;1;area;;{\"out\":4.87",
        "VCD | r4.87"
      })
  void everyFormatHasSamplesOnAnyEngine(TraceFormat format, String last) throws IOException {
    assertThat(traceOf(format, 2, Engines.optimistic(2)))
        .isEqualTo(traceOf(format, 2, Engine.flat()))
        .last()
        .asString()
        .startsWith(last);
  }

  @Test
  void anExperimentIntegratesTheCurveItself() {
    Map<String, Double> figures =
        Experiment.of(Area::new, ContinuousToolsTest::area)
            .until(4)
            .replications(2)
            .timeWeighted("area.out")
            .atEnd("area.out")
            .run()
            .replications()
            .get(0)
            .measures();
    assertThat(figures.get("area.out")).isCloseTo((64 / 6.0 - 1.5 * 3.125) / 4, within(1e-9));
    assertThat(figures.get("last area.out")).isCloseTo(Area.at(4), within(1e-9));
    assertThatThrownBy(
            () ->
                Experiment.of(Area::new, ContinuousToolsTest::area)
                    .until(4)
                    .extremes("area.level")
                    .check())
        .hasMessageContaining("Couple a Sampler");
  }

  @Test
  void aReportsCurveLiesOnTheSolutionAndIsBounded() throws IOException {
    Path file = folder.resolve("report.html");
    try (Simulation<Area> simulation = area(new Area(), Settings.defaults())) {
      Report report = Report.of(simulation);
      simulation.runUntil(1000);
      report.write(file);
    }
    JsonNode plot =
        Json.MAPPER
            .readTree(Files.readString(file).split("id=\"data\">|</script>", -1)[1])
            .get("plots")
            .get(0);
    assertThat(plot.get("name").asText()).isEqualTo("area.out");
    assertThat(plot.get("points").size()).isBetween(400, 2100);
    assertThat(plot.get("points"))
        .allSatisfy(
            point -> {
              double time = point.get(0).asDouble();
              assertThat(point.get(1).asDouble())
                  .isCloseTo(Area.at(time), within(time == 2.5 ? 3.2 : 1e-5 * time * time + 1e-9));
            });
  }

  @Test
  void theCommandSamplesTheSpring() throws IOException {
    StringWriter out = new StringWriter();
    Path file = folder.resolve("trace.csv");
    assertThat(
            Cli.standard()
                .setOut(new PrintWriter(out))
                .execute(
                    "run",
                    "org.flatdevs.examples.spring.Spring",
                    "--set=stiffness=1",
                    "--set=damping=1",
                    "--set=method=QSS3",
                    "--set=quantum=1e-8",
                    "--until=10",
                    "--trace-every=5",
                    "--trace=" + file))
        .isZero();
    assertThat(out.toString()).contains("x 1.00217, x' 0.005385", "11 sent, last 1.002170");
    assertThat(
            Files.readAllLines(file).stream()
                .filter(line -> line.contains(",mass,"))
                .map(line -> line.split(",mass", -1)[0]))
        .containsExactly("0,0,start", "0,0,sample", "5,0,sample", "10,0,sample");
  }
}
