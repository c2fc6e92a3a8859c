package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Path;
import java.util.List;
import org.flatdevs.cells.CellModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldValuesTest extends FileFixture {
  enum Soil {
    CLAY,
    SAND
  }

  record Patch(
      int fuelLoad, boolean wet, Soil soil, byte depth, float slope, long seeds, String name) {
    Patch {
      if (fuelLoad < 0) {
        throw new IllegalArgumentException("Fuel cannot be negative.");
      }
    }

    public boolean isBare() {
      return fuelLoad == 0;
    }
  }

  record Heath() implements Still<Patch> {}

  record Tagged(@JsonProperty("class") int kind, int size) {
    public boolean isSmall() {
      return size < 5;
    }
  }

  record Shelf() implements Still<Tagged> {}

  private <S> List<S> with(
      Class<? extends CellModel<S, Integer>> model, String field, String csv, String cells) {
    return statesOf(
        ScenarioFile.of(model).withValues(field, values(csv)).read(scenario(row(2, cells))));
  }

  @Test
  void setsEachFieldFromItsColumn() {
    Path list = values("x,fuel load,wet,soil,depth,slope,seeds\n1,4,TRUE,1,-3,0.5,5000000000\n");
    ScenarioFile<Patch, Integer> reader = ScenarioFile.of(Heath.class);
    for (String field : List.of("fuel_load", "wet", "soil", "depth", "slope", "seeds")) {
      reader = reader.withValues(field, list);
    }
    assertThat(statesOf(reader.read(scenario(row(2, "")))))
        .containsExactly(
            new Patch(0, false, Soil.CLAY, (byte) 0, 0, 0, ""),
            new Patch(4, true, Soil.SAND, (byte) -3, 0.5f, 5_000_000_000L, ""));
  }

  @Test
  void keepsTheOtherFieldsOfEachConfiguration() {
    String cells =
        "'default': {'state': {'class': 0, 'size': 1}}, 'a': {'cell_map': [[1]], 'state': {'size':"
            + " 2}}";
    assertThat(with(Shelf.class, "class", "7,8", cells))
        .containsExactly(new Tagged(7, 1), new Tagged(8, 2));
  }

  @Test
  void setsAStateThatIsANumber() {
    assertThat(with(Pond.class, "value", "2.5,NA", "'default': {'state': 9}"))
        .containsExactly(2.5, 9.0);
    assertThat(with(Pond.class, "value", "x,heat\n1,3", "")).containsExactly(0.0, 3.0);
  }

  @Test
  void setsTheNamedCellsOfAGraph() {
    String cells = "'default': {'neighborhood': {}}, 'Le Havre': {}, 'Nîmes': {}, 'Pau': {}";
    assertThat(
            statesOf(
                ScenarioFile.of(Pond.class)
                    .withValues("value", values("cell,value\nNîmes,2\nLe Havre,1\n"))
                    .read(scenario(graph(cells)))))
        .containsExactly(1.0, 2.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({
    "fuelLoad, 1.5, takes a whole number",
    "fuelLoad, -1, Fuel cannot be negative",
    "wet, 2, from 0 to 1",
    "soil, 2, from 0 to 1",
    "depth, 200, from -128 to 127",
    "slope, 1e39, too large for a float",
    "seeds, 9007199254740993, takes a whole number"
  })
  void refusesAValueThatTheFieldCannotHold(String field, String value, String cause) {
    assertRefusal(() -> with(Heath.class, field, "0," + value, ""))
        .startsWith("values: ")
        .contains("the cell (1)", cause);
  }

  @Test
  void refusesAFieldThatTakesNoNumber() {
    assertRefusal(() -> with(Heath.class, "age", "1,2", ""))
        .contains("no field \"age\"", "fuelLoad, wet");
    assertRefusal(() -> with(Heath.class, "name", "1,2", "")).contains("name has the type String");
  }
}
