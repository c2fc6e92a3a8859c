package org.flatdevs.cells.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.flatdevs.Simulation;
import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellConfig;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpaceSimulator;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.Neighbour;
import org.flatdevs.cells.Neighbourhood;
import org.flatdevs.cells.SpaceBuilder;
import org.junit.jupiter.api.io.TempDir;

/** Writes the files of a test, and shows what the readers make of them. */
abstract class FileFixture {
  @TempDir Path folder;

  final List<String> warnings = new ArrayList<>();

  /** Its state becomes a list of its neighbours, each with its vicinity. */
  record Listener() implements CellModel<String, Integer> {
    @Override
    public String next(Cell<String, Integer> cell) {
      Map<CellId, String> heard = new TreeMap<>();
      for (Neighbour<String, Integer> neighbour : cell.neighbours()) {
        heard.merge(neighbour.id(), neighbour.id() + "=" + neighbour.vicinity(), String::concat);
      }
      return String.join(" ", heard.values());
    }

    @Override
    public double delay(String state) {
      return 1;
    }
  }

  /** A model for tests that look only at the first states. */
  interface Still<S> extends CellModel<S, Integer> {
    @Override
    default S next(Cell<S, Integer> cell) {
      return cell.state();
    }

    @Override
    default double delay(S state) {
      return 1;
    }
  }

  record Pond() implements Still<Double> {}

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Path values(String text) {
    return write("values", text.getBytes(UTF_8));
  }

  /** Single quotes stand for double ones. */
  Path scenario(String json) {
    return write("scenario", json.replace('\'', '"').getBytes(UTF_8));
  }

  static String grid(String scenario, String cells) {
    return "{'scenario': {" + scenario + "},\n'cells': {" + cells + "}}";
  }

  static String row(int length, String cells) {
    return grid("'shape': [" + length + "]", cells);
  }

  static String graph(String cells) {
    return "{'cells': {" + cells + "}}";
  }

  <S, V> SpaceBuilder<S, V> read(Class<? extends CellModel<S, V>> model, String json) {
    return ScenarioFile.of(model).withWarnings(warnings::add).read(scenario(json));
  }

  static <S> List<S> statesOf(SpaceBuilder<S, ?> builder) {
    CellSpace<S, Void> space = builder.build();
    return space.cells().stream().map(space::state).toList();
  }

  static <S> List<S> statesAt(double time, SpaceBuilder<S, ?> builder) {
    CellSpace<S, Void> space = builder.build();
    try (Simulation<CellSpace<S, Void>> simulation = CellSpaceSimulator.of(space)) {
      simulation.runUntil(time);
    }
    return space.cells().stream().map(space::state).toList();
  }

  /** The neighbours of each cell, in the order of the cells. */
  List<String> neighboursIn(String json) {
    return statesAt(0.5, read(Listener.class, json));
  }

  /** The message of a refusal, without the folder. */
  AbstractStringAssert<?> assertRefusal(ThrowingCallable reading) {
    Throwable thrown = catchThrowable(reading);
    assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
    return assertThat(
        thrown.getMessage().replace(folder + folder.getFileSystem().getSeparator(), ""));
  }

  AbstractStringAssert<?> assertRefusal(String json) {
    return assertRefusal(() -> read(Listener.class, json));
  }

  /**
   * The rows of a grid that has taken some values. A cell that took none shows as an underscore.
   */
  static String picture(CellValues values, Grid grid) {
    SpaceBuilder<Double, Integer> builder =
        CellSpace.onGrid(grid, CellConfig.of(new Pond(), Double.NaN, Neighbourhood.none()));
    values.applyTo(builder, (before, value) -> value);
    List<Double> states = statesOf(builder);
    int height = grid.size() / grid.length(0);
    StringJoiner rows = new StringJoiner(" / ");
    for (int y = 0; y < height; y++) {
      StringJoiner row = new StringJoiner(" ");
      for (int x = 0; x < grid.length(0); x++) {
        row.add(
            states.get(x * height + y).toString().replace("NaN", "_").replaceFirst("\\.0$", ""));
      }
      rows.add(row.toString());
    }
    return rows.toString();
  }

  String picture(String text, int... shape) {
    CellValues values = CellValues.read(values(text));
    return picture(values, shape.length == 0 ? values.grid() : Grid.of(shape));
  }
}
