package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Simulation;
import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellInput;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpacePorts;
import org.flatdevs.cells.CellSpaceSimulator;
import org.flatdevs.cells.Publication;
import org.junit.jupiter.api.Test;

class ExternalCouplingTest extends FileFixture {
  record Follower() implements Still<Double> {
    @Override
    public Double next(Cell<Double, Integer> cell) {
      return cell.neighbours().get(0).state();
    }
  }

  @Test
  void eachOutputCarriesWhatItsCellsPublish() {
    String cells =
        "'a': {'cell_map': [[0]], 'state': 1, 'eoc': ['p', 'q']}, 'b': {'cell_map': [[2]], 'state':"
            + " 2, 'eoc': ['p']}";
    List<Publication<Double>> published = new ArrayList<>();
    try (Simulation<CellSpace<Double, Void>> simulation =
        CellSpaceSimulator.of(read(Pond.class, row(3, cells)).build())) {
      simulation.observe(
          CellSpacePorts.published(simulation.model()), (time, message) -> published.add(message));
      simulation.run();
    }
    assertThat(published)
        .containsExactlyInAnyOrder(
            new Publication<>("p", CellId.of(0), 1.0),
            new Publication<>("q", CellId.of(0), 1.0),
            new Publication<>("p", CellId.of(2), 2.0));
  }

  @Test
  void anInputReachesOnlyItsCells() {
    CellSpace<Double, Double> space =
        read(Pond.class, row(3, "'a': {'cell_map': [[0], [2]], 'eic': [['rain', 'water']]}"))
            .<Double>build(Double::sum);
    try (Simulation<CellSpace<Double, Double>> simulation = CellSpaceSimulator.of(space)) {
      simulation.inject(
          CellSpacePorts.inputs(simulation.model()), 1, CellInput.toChannel("rain", 4.0));
      simulation.run();
    }
    assertThat(space.cells().stream().map(space::state)).containsExactly(4.0, 0.0, 4.0);
  }

  @Test
  void theStandardPortTakesANeighboursState() {
    String cells =
        "'a': {'neighborhood': {}}, 'b': {'neighborhood': {'a': 1}, 'eic': [['news',"
            + " 'inputNeighborhood']]}";
    CellSpace<Double, Void> space = read(Follower.class, graph(cells)).build();
    try (Simulation<CellSpace<Double, Void>> simulation = CellSpaceSimulator.of(space)) {
      simulation.inject(
          CellSpacePorts.neighbourStates(simulation.model()),
          1,
          new Publication<>("news", CellId.named("a"), 6.0));
      simulation.run();
    }
    assertThat(space.cells().stream().map(space::state)).containsExactly(0.0, 6.0);
  }

  @Test
  void refusesBadCouplings() {
    assertRefusal(row(1, "'default': {'eoc': 'out'}")).contains("eoc: it must be an array");
    assertRefusal(row(1, "'default': {'eic': ['in', 'port']}"))
        .contains("eic[0]: it must be a pair");
    assertRefusal(row(1, "'default': {'eic': [['in', 'inputNeighbourhood']]}"))
        .contains("eic[0][1]: ", "Did you mean \"inputNeighborhood\"?");
  }
}
