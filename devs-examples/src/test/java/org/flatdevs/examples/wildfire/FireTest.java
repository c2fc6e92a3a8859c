package org.flatdevs.examples.wildfire;

import static org.assertj.core.api.Assertions.assertThat;

import org.flatdevs.Simulation;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpaceSimulator;
import org.flatdevs.cells.Offset;
import org.flatdevs.cells.TestCell;
import org.flatdevs.examples.wildfire.Patch.Cover;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FireTest {
  @Test
  void treesCatchFireFromABurningNeighbour() {
    TestCell<Patch, Double> cell =
        TestCell.<Patch, Double>of(new Patch(Cover.TREES, 5))
            .withNeighbour(Offset.of(-1, 0), new Patch(Cover.BURNING, 2), 1.0);

    assertThat(new Fire(1).next(cell)).isEqualTo(new Patch(Cover.BURNING, 5));
    assertThat(new Fire(0).next(cell)).isEqualTo(cell.state());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void theFireGoesWithTheWind(int wind) {
    CellSpace<Patch, Void> forest = Forest.of(wind);
    try (Simulation<?> simulation = CellSpaceSimulator.of(forest)) {
      simulation.runUntil(30);
    }
    double downwind =
        forest.cells().stream()
            .filter(cell -> forest.state(cell).cover() == Cover.BURNT)
            .mapToInt(cell -> wind * (cell.coordinate(0) - 30))
            .average()
            .orElseThrow();
    assertThat(downwind).isGreaterThan(3);
  }
}
