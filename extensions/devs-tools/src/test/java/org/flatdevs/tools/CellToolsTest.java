package org.flatdevs.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellConfig;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpaceSimulator;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.Neighbourhood;
import org.flatdevs.parallel.Engines;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.internal.cli.Cli;
import org.flatdevs.tools.internal.value.CellFields;
import org.flatdevs.tools.internal.value.ExactSum;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.trace.TraceFile;
import org.flatdevs.tools.trace.TraceFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Cell spaces in traces, in experiments and on the command line. */
class CellToolsTest {
  private static final String SCENARIO =
      """
      {"scenario": {"shape": [3, 2]}, "viewer": [],
       "cells": {"default": {"state": {"level": 0, "full": false, "note": "n"}, "config": {"top": 4},
                             "neighborhood": [{"type": "moore", "vicinity": 1}]}}}
      """;
  private static final String MODEL = " ~/ramp.json --cell-model org.flatdevs.tools.Ramp";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Coupled
  record Farm(List<CellSpace<Ramp.State, Void>> fields) {}

  private static Farm farm() {
    return new Farm(List.of(Ramp.on(Grid.of(2, 3).withOrigin(0, -1), 6), Ramp.on(Grid.of(1), 2)));
  }

  private List<String> traceOf(Simulation<?> simulation, TraceFormat format, String... paths)
      throws IOException {
    Path file = folder.resolve("trace");
    try (simulation;
        TraceFile trace = TraceFile.open(simulation, file, format, List.of(paths))) {
      simulation.run();
      trace.flush();
    }
    return Files.readAllLines(file);
  }

  private static Simulation<Farm> farmOn(Engine engine) {
    return CellToolsTest_FarmSimulator.of(farm(), Settings.defaults().withEngine(engine));
  }

  @Test
  void aTraceNamesCellsByTheirCoordinates() throws IOException {
    assertThat(
            traceOf(farmOn(Engine.flat()), TraceFormat.JSONL, "fields[0](1, 1)").stream()
                .map(line -> line.replace("\"", "")))
        .containsExactly(
            "{time:0,step:0,event:start,path:fields[0](1,1),value:{level:5,full:false,note:plain}}",
            "{time:0,step:0,event:output,path:fields[0](1,1),port:published,value:{level:5,full:false,note:plain}}",
            "{time:0,step:0,event:change,path:fields[0](1,1),value:{level:6,full:true,note:plain}}",
            "{time:1,step:0,event:output,path:fields[0](1,1),port:published,value:{level:6,full:true,note:plain}}");
    assertThat(
            traceOf(farmOn(Engine.flat()), TraceFormat.CSV, "fields[*](*,-1)", "fields[1]").stream()
                .filter(line -> line.contains(",start,"))
                .map(line -> line.replaceAll(".*(fields.*\\)).*", "$1")))
        .containsExactly("fields[0](0,-1)", "fields[0](1,-1)", "fields[1](0)");
    assertThatThrownBy(() -> traceOf(farmOn(Engine.flat()), TraceFormat.CSV, "fields[0](2,0)"))
        .hasMessage("No cell has the path \"fields[0](2,0)\". The first is fields[0](0,-1).");
  }

  @ParameterizedTest
  @EnumSource(TraceFormat.class)
  void aTraceIsTheSameOnAParallelEngineAndHasNoTiles(TraceFormat format) throws IOException {
    assertThat(traceOf(farmOn(Engines.optimistic(2)), format))
        .isEqualTo(traceOf(farmOn(Engine.flat()), format))
        .anyMatch(line -> line.contains("(1,-1)"))
        .noneMatch(line -> line.contains("tiles"));
  }

  @Test
  void cadmiumsFormHasItsNamesAndAWaveformAScopeForEachCell() throws IOException {
    assertThat(
            traceOf(
                CellSpaceSimulator.of(
                    CellSpace.onGraph(
                            Map.of(
                                "a;b", Ramp.config(1, "n").withNeighbourhood(Neighbourhood.none())))
                        .build()),
                TraceFormat.CADMIUM))
        .contains("0;2;\"a;b\";outputNeighborhood;State[level=0, full=false, note=n]");
    assertThat(traceOf(CellSpaceSimulator.of(Ramp.on(Grid.of(1), 2)), TraceFormat.VCD))
        .containsSubsequence(
            "$scope module (0) $end",
            "$var integer 64 8 level $end",
            "#0",
            "b0 8",
            "b1 8",
            "#1000000000",
            "b10 8");
    assertThatThrownBy(
            () ->
                traceOf(
                    CellSpaceSimulator.of(
                        CellSpace.onGrid(Grid.of(150, 150), Ramp.config(1, "")).build()),
                    TraceFormat.VCD))
        .hasMessageContaining("at most 20,000");
  }

  /**
   * One cell counts 1, 2 and then stays full at 2. The six others start from 0 to 5, and stop at 6.
   */
  @Test
  void anExperimentSumsAndCountsOverTheCells() {
    Map<String, Double> figures =
        Experiment.of(CellToolsTest::farm, CellToolsTest_FarmSimulator::of)
            .until(4)
            .replications(2)
            .timeWeighted("fields[1].level")
            .atEnd("fields[*].level")
            .atEnd("fields[0].level.6")
            .atEnd("fields[0].note.plain")
            .timeWeighted("fields[0].full")
            .phases("fields[1].full")
            .extremes("fields[0].level")
            .run()
            .replications()
            .get(1)
            .measures();
    assertThat(figures)
        .containsEntry("fields[1].level", (1 + 2 + 2 + 2) / 4.0)
        .containsEntry("last fields[*].level", 5 + 5 * 6 + 2.0)
        .containsEntry("last fields[0].level.6", 5.0)
        .containsEntry("last fields[0].note.plain", 6.0)
        .containsEntry("fields[0].full", (1 + 2 + 3 + 4) / 4.0)
        .containsEntry("fields[1].full.true", 0.75)
        .containsValues(21.0, 33.0);
  }

  @Test
  void replicationsMayNotShareASpace() {
    Farm shared = farm();
    assertThatThrownBy(
            () ->
                Experiment.of(() -> shared, CellToolsTest_FarmSimulator::of)
                    .until(1)
                    .atEnd("fields[0].level")
                    .run())
        .hasMessageContaining("share one instance");
  }

  @Test
  void aSumOverCellsHasNoRoundingThatOutlivesItsTerms() {
    Random random = new Random(5);
    double[] terms =
        DoubleStream.generate(() -> Math.scalb(random.nextGaussian(), random.nextInt(2090) - 1074))
            .limit(500)
            .toArray();
    ExactSum sum = new ExactSum();
    BigDecimal exact = BigDecimal.ZERO;
    for (double term : terms) {
      sum.add(term, 1);
      exact = exact.add(new BigDecimal(term));
    }
    assertThat(sum.value()).isEqualTo(exact.doubleValue());
    sum.add(Double.NaN, 1);
    assertThat(sum.value()).isNaN();
    sum.add(Double.NaN, -1);
    sum.add(-0.1, 1);
    DoubleStream.of(terms).forEach(term -> sum.add(term, -1));
    assertThat(sum.value()).isEqualTo(-0.1);
  }

  sealed interface Tenant {}

  record Vacant() implements Tenant {}

  record Fox(int age) implements Tenant {}

  record Hare(double age) implements Tenant {}

  record Stay() implements CellModel<Tenant, Double> {
    @Override
    public Tenant next(Cell<Tenant, Double> cell) {
      return cell.state();
    }

    @Override
    public double delay(Tenant state) {
      return 1;
    }
  }

  @Test
  void theFieldsOfASealedStateAreKnownBeforeAnyCellHasThem() {
    List<Gauge> fields =
        CellFields.of(
            CellSpace.onGrid(
                    Grid.of(1), CellConfig.of(new Stay(), new Vacant(), Neighbourhood.none()))
                .build());
    assertThat(
            Stream.of(new Vacant(), new Fox(2), new Hare(0.5))
                .map(
                    state ->
                        fields.stream()
                            .map(field -> field.name() + " " + field.read(state))
                            .collect(joining(", "))))
        .containsExactly("class Vacant, age null", "class Fox, age 2", "class Hare, age 0.5");
  }

  private int execute(String command) throws IOException {
    Files.writeString(folder.resolve("ramp.json"), SCENARIO);
    return Cli.standard()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(
            Stream.of(command.split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new));
  }

  @Test
  void aScenarioRunsWithValuesFromAMapAndResumes() throws IOException {
    Files.writeString(folder.resolve("levels.csv"), "7,0,0\n0,0,5\n");
    String run =
        "run" + MODEL + " --cell-values level=~/levels.csv --set cells.default.config.top=9";
    assertThat(execute(run + " --until 1 --checkpoint ~/run.ckpt")).as("%s", err).isZero();
    assertThat(execute(run + " --resume ~/run.ckpt")).as("%s", err).isZero();
    assertThat(out.toString())
        .containsSubsequence(
            "3 by 2 cells",
            "sum 24; 4 with 2, 1 with 7, 1 with 9",
            "5 with false, 1 with true",
            "ran to time 9 ",
            "sum 54; 6 with 9");
  }

  @Test
  void aSweepChangesAValueOfTheFileAndWarnsOnce() throws IOException {
    assertThat(
            execute(
                "experiment"
                    + MODEL
                    + " --sweep cells.default.config.top=2,5 --at-end level --replications 2"
                    + " --estimates ~/e.csv"))
        .as("%s", err)
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("e.csv")))
        .anyMatch(row -> row.matches(".*\\b2,last level,(2,)?12\\b.*"))
        .anyMatch(row -> row.matches(".*\\b5,last level,(2,)?30\\b.*"));
    assertThat(err.toString().lines())
        .singleElement()
        .asString()
        .startsWith("warning: ")
        .contains("viewer");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run ~/ramp.json | A scenario needs --cell-model",
        "run ~/ramp.json --cell-model java.lang.String | does not implement CellModel",
        "run" + MODEL + " --report ~/ramp.json | is named twice",
        "run" + MODEL + " --set cells.default.config.tpo=1 | tpo",
        "experiment"
            + MODEL
            + " --at-end height | The choices are: level, full, full.false, full.true"
      })
  void aMistakeIsExplained(String command, String words) throws IOException {
    assertThat(execute(command)).isEqualTo(2);
    assertThat(err.toString()).contains(words);
    assertThat(folder.resolve("ramp.json")).hasContent(SCENARIO);
  }

  @Test
  void theExamplesScenarioRuns() throws IOException {
    assertThat(
            execute(
                "run ../../devs-examples/src/main/resources/org/flatdevs/examples/wildfire/forest.json"
                    + " --cell-model org.flatdevs.examples.wildfire.Fire --until 20"))
        .as("%s", err)
        .isZero();
    assertThat(out.toString()).contains("60 by 40 cells", "with BURNT");
    assertThat(err.toString()).isEmpty();
  }
}
