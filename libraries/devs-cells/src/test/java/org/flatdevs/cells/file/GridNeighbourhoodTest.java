package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridNeighbourhoodTest extends FileFixture {
  private static String with(String entries) {
    return "'default': {'neighborhood': [" + entries + "]}";
  }

  /** A power of 0 stands for the largest step. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'moore'                             | 0 | 1
          'moore', 'range': 2                 | 0 | 2
          'moore', 'range': 50                | 0 | 50
          'chebyshev', 'range': 2.9           | 0 | 2
          'chessboard', 'range': 2.1          | 0 | 2
          'von_neumann'                       | 1 | 1
          'von_neumann', 'range': 3           | 1 | 3
          'manhattan', 'range': 2.9           | 1 | 2
          'taxicab', 'range': 2.5             | 1 | 2
          'snake', 'range': 2.1               | 1 | 2
          'euclidean'                         | 2 | 1
          'euclidean', 'range': 2.5           | 2 | 2.5
          'minkowski', 'p': 3, 'range': 2.6   | 3 | 2.6
          """)
  void aRangeGivesTheOffsetsWithinIt(String type, int power, double range) {
    List<String> expected = new ArrayList<>();
    for (int x = -3; x <= 3; x++) {
      for (int y = -3; y <= 3; y++) {
        if (power == 0
            ? Math.max(Math.abs(x), Math.abs(y)) <= range
            : Math.pow(Math.abs(x), power) + Math.pow(Math.abs(y), power)
                <= Math.pow(range, power)) {
          expected.add("(" + x + "," + y + ")=4");
        }
      }
    }
    List<String> all =
        neighboursIn(
            grid(
                "'shape': [7, 7], 'origin': [-3, -3]",
                with("{'vicinity': 4, 'type': " + type + "}")));
    assertThat(all.get(all.size() / 2)).isEqualTo(String.join(" ", expected));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCellHasNoNeighboursByDefault() {
    assertThat(neighboursIn(row(2, "'default': {'state': 'asleep'}"))).containsOnly("asleep");
  }

  @Test
  void anOffsetIsAddedToTheCellAndLeftOutPastTheEdge() {
    assertThat(
            neighboursIn(row(3, with("{'type': 'relative', 'neighbors': [[1]], 'vicinity': 2}"))))
        .containsExactly("(1)=2", "(2)=2", "");
  }

  @Test
  void aLaterEntryReplacesAVicinity() {
    assertThat(
            neighboursIn(
                row(
                    2,
                    with(
                        "{'type': 'moore', 'vicinity': 1}, {'type': 'relative', 'neighbors': [[0]],"
                            + " 'vicinity': 5}"))))
        .containsExactly("(0)=5 (1)=1", "(0)=1 (1)=5");
  }

  @Test
  void absoluteCellsReplaceOffsetsWhereverTheyStand() {
    String entries =
        """
        {'type': 'absolute', 'neighbors': [[0]], 'vicinity': 7},
        {'type': 'absolute', 'neighbors': [[0]], 'vicinity': 9},
        {'type': 'moore', 'vicinity': 1}
        """;
    assertThat(neighboursIn(row(3, with(entries))))
        .containsExactly("(0)=9 (1)=1", "(0)=9 (1)=1 (2)=1", "(0)=9 (1)=1 (2)=1");
  }

  @Test
  void warnsOfAFractionalVonNeumannRange() {
    assertThat(neighboursIn(row(3, with("{'type': 'von_neumann', 'range': 1.5}"))))
        .startsWith("(0)=0 (1)=0");
    assertThat(warnings).singleElement().asString().endsWith("range: the range 1.5 counts as 1.");
  }

  @Test
  void warnsOfAKeyThatTheTypeDoesNotRead() {
    read(Listener.class, row(3, with("{'type': 'euclidean', 'p': 3}")));
    assertThat(warnings).singleElement().asString().contains("\"p\" is not read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'range': 1                                  | [0].type: it is missing
          'type': 'hexagon'                           | [0].type: it must be one of moore,
          'type': 'moore', 'range': 0                 | [0].range: it must be at least 1
          'type': 'euclidean', 'range': 0.5           | [0].range: it must be at least 1
          'type': 'minkowski'                         | [0].p: it is missing
          'type': 'minkowski', 'p': 0                 | [0].p: The power p must be from 1
          'type': 'minkowski', 'p': 1.5               | [0].p: it must be a whole number
          'type': 'moore', 'vicinity': 'near'         | [0].vicinity: it must be a whole number
          'type': 'relative'                          | [0].neighbors: it is missing
          'type': 'relative', 'neighbours': [[1]]     | [0].neighbours: this key is not known
          'type': 'relative', 'neighbors': [[-3]]     | [0]: The offset [-3] does not fit
          'type': 'relative', 'neighbors': [[1, 0]]   | [0]: The offset [1,0] does not fit
          'type': 'absolute', 'neighbors': [[3]]      | [0]:
          'type': 'absolute', 'neighbors': [[0, 0]]   | [0]:
          """)
  void refusesABadEntry(String entry, String message) {
    assertRefusal(row(3, with("{" + entry + "}")))
        .startsWith("scenario:2:")
        .contains("cells.default.neighborhood" + message);
  }
}
