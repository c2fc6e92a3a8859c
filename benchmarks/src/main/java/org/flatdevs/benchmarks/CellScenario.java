package org.flatdevs.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.benchmarks.cells.Fire;
import org.flatdevs.benchmarks.cells.Life;
import org.flatdevs.benchmarks.cells.ModSum;
import org.flatdevs.benchmarks.cells.Sir;
import org.flatdevs.benchmarks.cells.Tables;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpaceSimulator;
import org.flatdevs.cells.file.ScenarioFile;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Cadmium scenario of the models {@code life}, {@code fire}, {@code modsum} or {@code sir},
 * up to but not through an end time. The arguments are {@code SCENARIO UNTIL [FOLDER]}. It writes
 * {@code published.csv} and {@code final.csv} into the folder. With no folder it only prints the
 * sum of each field, which is the run to time.
 */
public final class CellScenario {
  private CellScenario() {}

  public static void main(String[] args) throws IOException {
    try {
      if (args.length < 2
          || args.length > 3
          || !args[1].matches("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
        throw new IllegalArgumentException("Give SCENARIO UNTIL [FOLDER], where UNTIL is a time.");
      }
      run(Path.of(args[0]), Double.parseDouble(args[1]), args.length > 2 ? Path.of(args[2]) : null);
    } catch (IllegalArgumentException | SimulationException failure) {
      System.err.println("error: " + failure.getMessage());
      System.exit(failure instanceof SimulationException ? 1 : 2);
    }
  }

  static void run(Path scenario, double until, @Nullable Path folder) throws IOException {
    Job job = new Job(scenario, until, folder);
    switch (modelOf(scenario)) {
      case "life" -> job.run("life", Life.class, "alive", state -> new long[] {state.alive()});
      case "fire" ->
          job.run(
              "fire", Fire.class, "phase;fuel", state -> new long[] {state.phase(), state.fuel()});
      case "modsum" ->
          job.run(
              "modsum",
              ModSum.class,
              "value;steps",
              state -> new long[] {state.value(), state.steps()});
      case "sir" ->
          job.run("sir", Sir.class, "s;i;r", state -> new long[] {state.s(), state.i(), state.r()});
      // The reader says what is wrong with the file, or which model it lacks.
      default -> job.run("life, fire, modsum, sir", Life.class, "", state -> new long[0]);
    }
  }

  /**
   * The four models have different states, so the one in use must be known before the file is read.
   */
  private static String modelOf(Path scenario) {
    JsonFactory json =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    try {
      try (JsonParser unicode = json.createParser(scenario.toFile())) {
        return modelIn(unicode);
      } catch (JsonProcessingException notUnicode) {
        try (JsonParser bytes =
            json.createParser(Files.newBufferedReader(scenario, StandardCharsets.ISO_8859_1))) {
          return modelIn(bytes);
        }
      }
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static String modelIn(JsonParser parser) throws IOException {
    while (parser.nextToken() != null) {
      if (parser.hasToken(JsonToken.VALUE_STRING)
          && "model".equals(parser.currentName())
          && parser.getParsingContext().getNestingDepth() == 3
          && List.of("life", "fire", "modsum", "sir").contains(parser.getText())) {
        return parser.getText();
      }
    }
    return "";
  }

  private record Job(Path scenario, double until, @Nullable Path folder) {
    <S> void run(
        String name,
        Class<? extends CellModel<S, Double>> model,
        String header,
        Function<S, long[]> fields)
        throws IOException {
      CellSpace<S, Void> space =
          ScenarioFile.of(name, model)
              .withWarnings(warning -> System.err.println("warning: " + warning))
              .read(scenario)
              .build();
      try (Simulation<CellSpace<S, Void>> simulation = CellSpaceSimulator.of(space)) {
        if (folder == null) {
          simulation.runBefore(until);
          long[] sums = new long[header.split(";", -1).length];
          space
              .states()
              .map(fields)
              .forEach(values -> Arrays.setAll(sums, i -> sums[i] + values[i]));
          System.out.println(header + " " + Arrays.toString(sums));
          return;
        }
        Files.createDirectories(folder);
        try (Writer published = Files.newBufferedWriter(folder.resolve("published.csv"));
            Writer last = Files.newBufferedWriter(folder.resolve("final.csv"))) {
          Tables<S> tables = new Tables<>(space, published, header, fields);
          simulation.trace(space.traceTo(tables));
          simulation.runBefore(until);
          tables.flush();
          tables.writeStates(last, header);
        }
      }
    }
  }
}
