package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTextTest extends FileFixture {
  @Test
  void takesCommentsAndTrailingCommas() {
    assertThat(
            statesOf(
                read(
                    Pond.class,
                    "// A pond\r\n" + row(1, "'default': {/* metres */ 'state': 2,},"))))
        .containsExactly(2.0);
  }

  @Test
  void refusesBrokenJsonAtItsLine() {
    assertRefusal(row(1, "'a': {}\n'b': {}")).startsWith("scenario:3:1: this is not valid JSON");
    assertRefusal("{'cells': {'a': {'cell_map': [[1")
        .contains("this is not valid JSON")
        .doesNotContain("Source");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[]", "3"})
  void refusesWhatIsNoObject(String json) {
    assertRefusal(json).contains("a scenario is a JSON object");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'shape': [2], 'cells': {}}",
        "{'scenario': {'shape': [2]}, 'cells': []}",
        "{'scenario': {'shape': [2], 'default_state': 1}}"
      })
  void refusesTheFormsOfCadmiumOne(String json) {
    assertRefusal(json).startsWith("scenario:1:").contains("Cadmium 1");
  }
}
