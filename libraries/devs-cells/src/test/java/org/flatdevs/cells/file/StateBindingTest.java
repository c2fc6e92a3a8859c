package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateBindingTest extends FileFixture {
  enum Cover {
    GRASS,
    TREES
  }

  record Plot(int fuelLoad, double slope, boolean wet, Cover cover, String owner) {
    Plot {
      if (fuelLoad < 0) {
        throw new IllegalArgumentException("Fuel cannot be negative.");
      }
    }
  }

  record Land() implements Still<Plot> {}

  record Tank(int level, int capacity) {
    Tank() {
      this(5, 100);
    }
  }

  record Farm() implements Still<Tank> {}

  record Renamed(@JsonProperty("class") int kind) {}

  record School() implements Still<Renamed> {}

  private static String with(String state) {
    return row(1, "'default': {'state': {" + state + "}}");
  }

  @Test
  void fillsARecordFromSnakeCaseKeys() {
    assertThat(
            statesOf(
                read(
                    Land.class,
                    with(
                        "'fuel_load': 3.0, 'slope': 2, 'wet': true, 'cover': 'trees', 'owner':"
                            + " 'Zoë'"))))
        .containsExactly(new Plot(3, 2, true, Cover.TREES, "Zoë"));
  }

  @Test
  void anAbsentStateIsZeroInEveryComponent() {
    assertThat(statesOf(read(Land.class, row(1, ""))))
        .containsExactly(new Plot(0, 0, false, Cover.GRASS, ""));
  }

  @Test
  void aConstructorWithoutParametersGivesDefaults() {
    assertThat(statesOf(read(Farm.class, row(1, "")))).containsExactly(new Tank(5, 100));
    assertThat(statesOf(read(Farm.class, with("'level': 7")))).containsExactly(new Tank(7, 100));
  }

  @Test
  void followsJacksonsAnnotations() {
    assertThat(statesOf(read(School.class, with("'class': 4")))).containsExactly(new Renamed(4));
  }

  @Test
  void warnsOfAKeyThatTheRecordLacks() {
    read(Farm.class, with("'colour': 'red'"));
    assertThat(warnings).singleElement().asString().contains("state.colour");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'cover': 0                                     | state: it lacks "fuelLoad"
          'cover': 0, 'fuel_load': 1.5                   | state.fuel_load: it must be a whole number, but is 1.5
          'cover': 0, 'fuel_load': '1'                   | state.fuel_load: it must be a whole number, but is "1"
          'cover': 0, 'fuel_load': 2147483648            | state.fuel_load: it must be a whole number of at most 32
          'cover': 0, 'fuel_load': null                  | state.fuel_load: it must be a whole number, but is null
          'cover': 0, 'fuel_load': -1                    | state: Fuel cannot be negative.
          'cover': 0, 'fuel_laod': 1                     | state.fuel_laod: this key is not known
          'cover': 0, 'fuel_load': 1, 'fuelLoad': 2      | state.fuelLoad: another key
          'cover': 'sand', 'fuel_load': 1                | state.cover: it must be one of GRASS, TREES, but is "sand"
          'cover': 2, 'fuel_load': 1                     | state.cover: it must be one of GRASS, TREES, but is 2
          """)
  void refusesABadState(String keys, String message) {
    assertRefusal(() -> read(Land.class, with("'slope': 0, 'wet': false, 'owner': '', " + keys)))
        .contains("cells.default." + message);
  }
}
