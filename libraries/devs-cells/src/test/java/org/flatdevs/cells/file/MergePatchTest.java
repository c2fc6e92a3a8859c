package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MergePatchTest extends FileFixture {
  record Wind(int east, int north) {
    Wind() {
      this(-1, -1);
    }
  }

  record Air(Wind wind, List<Integer> gusts) {}

  record Sky() implements Still<Air> {}

  private static final String BASE =
      "'default': {'state': {'wind': {'east': 1, 'north': 2}, 'gusts': [3, 4]}}";

  private Air patched(String state) {
    return statesOf(
            read(Sky.class, row(2, BASE + ", 'a': {'cell_map': [[0]], 'state': " + state + "}")))
        .get(0);
  }

  @Test
  void objectsMergeAtEveryDepth() {
    assertThat(patched("{'wind': {'north': 9}}")).isEqualTo(new Air(new Wind(1, 9), List.of(3, 4)));
  }

  @Test
  void anArrayReplaces() {
    assertThat(patched("{'gusts': [8]}")).isEqualTo(new Air(new Wind(1, 2), List.of(8)));
  }

  @Test
  void aNullDeletes() {
    assertThat(patched("{'wind': {'east': null}}").wind()).isEqualTo(new Wind(-1, 2));
    assertThat(patched("null")).isEqualTo(new Air(new Wind(), List.of()));
  }

  @Test
  void patchesDoNotBuildOnEachOther() {
    String cells =
        BASE
            + ", 'a': {'cell_map': [[0]], 'state': {'wind': {'east': 7}}}, 'b': {'cell_map': [[1]],"
            + " 'state': {'wind': {'north': 8}}}";
    assertThat(statesOf(read(Sky.class, row(3, cells))))
        .extracting(Air::wind)
        .containsExactly(new Wind(7, 2), new Wind(1, 8), new Wind(1, 2));
  }

  @Test
  void aPatchReplacesAllOfAGridNeighbourhood() {
    String cells =
        """
        'a': {'cell_map': [[0]], 'neighborhood': [{'type': 'relative', 'neighbors': [[1]]}]},
        'default': {'neighborhood': [{'type': 'moore', 'vicinity': 1}]}
        """;
    assertThat(neighboursIn(row(2, cells))).containsExactly("(1)=0", "(0)=1 (1)=1");
  }

  @Test
  void anInheritedMistakeIsShownWhereItIsWritten() {
    assertRefusal(graph("'a': {'neighborhood': {}},\n'default': {'state': 5}"))
        .startsWith("scenario:2:13: cells.default.state: ");
  }
}
