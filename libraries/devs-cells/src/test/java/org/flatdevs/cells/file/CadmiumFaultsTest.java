package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.flatdevs.SimulationException;
import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input on which Cadmium goes wrong with no error. */
class CadmiumFaultsTest extends FileFixture {

  record Counter(double period) implements CellModel<Integer, Integer> {
    @Override
    public Integer next(Cell<Integer, Integer> cell) {
      return cell.state() + 1;
    }

    @Override
    public double delay(Integer state) {
      return period;
    }
  }

  record Ruler() implements Still<Long> {
    @Override
    public Long next(Cell<Long, Integer> cell) {
      return cell.neighbours().get(0).offset().chebyshev();
    }
  }

  private static final String MOORE = "'neighborhood': [{'type': 'moore', 'vicinity': 1}]";

  @Test
  void wrapsRelativeToTheOrigin() {
    String cells =
        "'default': {'neighborhood': [{'type': 'relative', 'neighbors': [[-1]], 'vicinity': 1}]}";
    assertThat(neighboursIn(grid("'shape': [3], 'origin': [20], 'wrapped': true", cells)))
        .containsExactly("(22)=1", "(20)=1", "(21)=1");
  }

  @Test
  void refusesANegativeDelayWithItsCellAndTime() {
    String json =
        grid("'shape': [1], 'origin': [6]", "'default': {'config': {'period': -2}, " + MOORE + "}");
    assertThatThrownBy(() -> statesAt(1, read(Counter.class, json)))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("(6)", "-2", "time 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[3]", "[-1]", "[0, 0]"})
  void refusesAMappedCellThatIsNotOnTheGrid(String cell) {
    assertRefusal(row(3, "'a': {'cell_map': [[0],\n" + cell + "]}"))
        .startsWith("scenario:3:1: cells.a.cell_map[1]: ");
  }

  @Test
  void refusesANearMissOfAKey() {
    assertRefusal(grid("'shape': [3], 'wraped': true", "")).endsWith("Did you mean \"wrapped\"?");
    assertRefusal(row(3, "'default': {'dealy': 'hybrid'}")).endsWith("Did you mean \"delay\"?");
    assertRefusal(row(3, "'a': {'neighbourhood': []}")).endsWith("Did you mean \"neighborhood\"?");
    assertRefusal(row(3, "'Default': {}")).endsWith("Did you mean \"default\"?");
    assertRefusal("{'scenario': {'shape': [3]}, 'cels': {}}").endsWith("Did you mean \"cells\"?");
  }

  @Test
  void warnsOnceOfAnyOtherKey() {
    read(
        Listener.class,
        row(3, "'default': {'cell_type': 'x'}, 'a': {'cell_type': 'y', 'cell_map': [[0]]}"));
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith("cells.default.cell_type: the key \"cell_type\" is not read.");
  }

  @Test
  void refusesACellMapInTheDefault() {
    assertRefusal(row(3, "'default': {'cell_map': [[0]]}")).contains("cells.default.cell_map: ");
  }

  @Test
  void warnsOfAnUnusedConfigurationAndStillChecksIt() {
    read(Listener.class, row(3, "'spare': {}"));
    assertThat(warnings).singleElement().asString().contains("cells.spare", "not used");
    assertRefusal(row(3, "'spare': {'delay': 'slow'}")).contains("cells.spare.delay: ");
  }

  @Test
  void countsOnceACellThatTwoOffsetsWrapTo() {
    assertThat(neighboursIn(grid("'shape': [2], 'wrapped': true", "'default': {" + MOORE + "}")))
        .containsOnly("(0)=1 (1)=1");
  }

  @Test
  void refusesTwoVicinitiesForSuchACell() {
    String cells =
        "'default': {'neighborhood': [{'type': 'moore', 'vicinity': 1}, {'type': 'relative',"
            + " 'neighbors': [[1]], 'vicinity': 2}]}";
    assertRefusal(grid("'shape': [2], 'wrapped': true", cells))
        .contains("cells.default.neighborhood: ", "wrap round to the same cell");
  }

  @Test
  void anAbsentVicinityIsZero() {
    assertThat(neighboursIn(row(1, "'default': {'neighborhood': [{'type': 'moore'}]}")))
        .containsExactly("(0)=0");
  }

  @Test
  void refusesAFractionInAShapeOrAMooreRange() {
    assertRefusal(grid("'shape': [3, 2.5]", ""))
        .contains("scenario.shape[1]: it must be a whole number");
    assertRefusal(row(3, "'default': {'neighborhood': [{'type': 'moore', 'range': 1.5}]}"))
        .contains("range: it must be a whole number");
  }

  @Test
  void keepsAnOffsetJustAtAMinkowskiRange() {
    assertThat(
            neighboursIn(
                    row(
                        7,
                        "'default': {'neighborhood': [{'type': 'minkowski', 'p': 5, 'range': 5}]}"))
                .get(0))
        .endsWith("(5)=0");
  }

  @Test
  void refusesARepeatedKey() {
    assertRefusal(grid("'shape': [3],\n'shape': [4]", ""))
        .isEqualTo("scenario:2:1: scenario.shape: this key is given twice.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"}", " {}", "\nend"})
  void refusesTextAfterTheScenario(String more) {
    assertRefusal(row(3, "") + more).startsWith("scenario:2:12: there is more text");
  }

  @Test
  void aChebyshevDistanceHasNoSign() {
    String cells = "'default': {'neighborhood': [{'type': 'relative', 'neighbors': [[-2, 1]]}]}";
    assertThat(statesAt(0.5, read(Ruler.class, grid("'shape': [5, 5], 'wrapped': true", cells))))
        .containsOnly(2L);
  }
}
