package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GraphScenarioTest extends FileFixture {
  @Test
  void neighbourhoodsMergeWithTheDefaults() {
    String cells =
        """
        'default': {'neighborhood': {'a': 1}},
        'a': {},
        'b': {'neighborhood': {'c': 2}},
        'c': {'neighborhood': {'a': 3}},
        'd': {'neighborhood': {'a': null}}
        """;
    assertThat(neighboursIn(graph(cells))).containsExactly("a=1", "a=1 c=2", "a=3", "");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aNullInTheDefaultIsNoNeighbour() {
    assertThat(neighboursIn(graph("'default': {'neighborhood': {'a': null}}, 'a': {}")))
        .containsExactly("");
  }

  @Test
  void theKeysOfAGridGiveOneWarning() {
    assertThat(neighboursIn(row(9, "'a': {'neighborhood': {'a': 1}, 'cell_map': [[0]]}")))
        .containsExactly("a=1");
    assertThat(warnings).singleElement().asString().contains("this is a graph");
  }

  @Test
  void refusesAnUnknownNeighbour() {
    assertRefusal(graph("'a': {'neighborhood': {\n'b': 1}}"))
        .isEqualTo("scenario:2:1: cells.a.neighborhood.b: there is no cell of this name.");
  }

  @Test
  void refusesACellWithoutANeighbourhood() {
    assertRefusal(graph("'a': {}")).contains("cells.a.neighborhood: it is missing");
  }

  @Test
  void tellsAGridThatItLacksItsShape() {
    assertRefusal(graph("'default': {}")).contains("a grid needs the key \"scenario\"");
    assertRefusal(graph("'a': {'neighborhood': []}")).contains("a grid needs the key \"scenario\"");
  }
}
