package org.flatdevs.examples.life;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.flatdevs.Simulation;
import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void agreesWithLifePlayedOnAnArray(long seed) {
    Random random = new Random(seed);
    List<String> rows =
        Stream.generate(
                () -> random.ints(17, 0, 3).mapToObj(n -> n == 0 ? "#" : ".").collect(joining()))
            .limit(11)
            .toList();
    Grid grid = new Grid(String.join("\n", rows));
    try (Simulation<Grid> simulation = GridSimulator.of(grid)) {
      for (int generation = 0; generation < 40; generation++) {
        simulation.runUntil(generation);
        assertThat(grid.toString().lines()).containsExactlyElementsOf(rows);
        rows = nextGeneration(rows);
      }
    }
  }

  @Test
  void aStillLifeGoesPassive() {
    Scenario.of(() -> new Grid("##.\n##.\n..."), GridSimulator::of).runUntil(0).isPassive();
  }

  @Test
  void aBlinkerTurnsWhateverTheOrderOfItsNews() {
    Scenario.of(() -> new Grid("...\n###\n..."), GridSimulator::of)
        .runUntil(5)
        .hasState(Grid::toString, ".#.\n.#.\n.#.\n")
        .isSound();
  }

  private static List<String> nextGeneration(List<String> rows) {
    List<String> next = new ArrayList<>();
    for (int y = 0; y < rows.size(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < rows.get(y).length(); x++) {
        long inSquare = 0;
        for (String near : rows.subList(Math.max(0, y - 1), Math.min(rows.size(), y + 2))) {
          inSquare +=
              near.substring(Math.max(0, x - 1), Math.min(near.length(), x + 2))
                  .chars()
                  .filter(c -> c == '#')
                  .count();
        }
        row.append(inSquare == 3 || (inSquare == 4 && rows.get(y).charAt(x) == '#') ? '#' : '.');
      }
      next.add(row.toString());
    }
    return next;
  }
}
