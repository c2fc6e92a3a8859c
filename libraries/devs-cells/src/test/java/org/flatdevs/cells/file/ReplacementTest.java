package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplacementTest extends FileFixture {
  record Tree(int age, String kind) {}

  record Wood() implements Still<Tree> {}

  private static final String JSON =
      row(2, "'default': {'state': {'age': 1, 'kind': 'ash'}}, 'a': {'cell_map': [[0]]}");

  private final ScenarioFile<Tree, Integer> reader = ScenarioFile.of(Wood.class);

  private List<Tree> with(String path, String json) {
    return statesOf(reader.withReplacement(path, json).read(scenario(JSON)));
  }

  @Test
  void aChangeOfTheDefaultIsInherited() {
    assertThat(with("cells.default.state.age", "9")).containsOnly(new Tree(9, "ash"));
    assertThat(statesOf(reader.read(scenario(JSON)))).containsOnly(new Tree(1, "ash"));
  }

  @Test
  void anInheritedValueChangesInOneConfiguration() {
    assertThat(with("cells.a.state.age", "9")).extracting(Tree::age).containsExactly(9, 1);
  }

  @Test
  void aStringNeedsNoQuotes() {
    assertThat(with("cells.default.state.kind", "red oak")).containsOnly(new Tree(1, "red oak"));
    assertThat(with("cells.default.state.kind", "\"7\"")).containsOnly(new Tree(1, "7"));
  }

  @Test
  void replacesAnElementOrAWholeCellMap() {
    assertThat(with("scenario.shape[0]", "5")).hasSize(5);
    ScenarioFile<Tree, Integer> moved =
        reader
            .withReplacement("cells.a.cell_map", "[[1]]")
            .withReplacement("cells.a.state.age", "9");
    assertThat(statesOf(moved.read(scenario(JSON)))).extracting(Tree::age).containsExactly(1, 9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cells.default.state.aeg | has no value at
          cells.b.state.age       | has no value at
          scenario.shape[1]       | has no value at
          age                     | has no value at
          cells.a.cell_map[0]     | cannot be replaced by itself
          """)
  void refusesAPathThatLeadsToNoValue(String path, String cause) {
    assertRefusal(() -> with(path, "1")).contains(path, cause);
  }

  @Test
  void doesNotBlameTheFileForABadReplacement() {
    assertRefusal(() -> with("cells.default.state.age", "old"))
        .startsWith("scenario: cells.default.state.age: it must be a whole number")
        .contains("is a replacement");
  }
}
