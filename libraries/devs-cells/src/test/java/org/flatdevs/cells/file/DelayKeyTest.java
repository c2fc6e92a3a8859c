package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Simulation;
import org.flatdevs.cells.CellInput;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpacePorts;
import org.flatdevs.cells.CellSpaceSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayKeyTest extends FileFixture {
  record Timer() implements Still<Integer> {

    @Override
    public double delay(Integer state) {
      return state;
    }
  }

  /** The states 10, 30 and 20 come at the times 1, 2 and 3, and so are due at 11, 32 and 23. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          null        | [0, 20]
          'inertial'  | [0, 20]
          'transport' | [0, 10, 20, 30]
          'hybrid'    | [0, 10, 20]
          """)
  void theKindDecidesWhichStatesArePublished(String kind, String expected) {
    CellSpace<Integer, Integer> space =
        read(Timer.class, row(1, "'default': {'eoc': ['out'], 'delay': " + kind + "}"))
            .build((Integer state, Integer input) -> input);
    List<Integer> published = new ArrayList<>();
    try (Simulation<CellSpace<Integer, Integer>> simulation = CellSpaceSimulator.of(space)) {
      simulation.observe(
          CellSpacePorts.published(simulation.model()),
          (time, message) -> published.add(message.state()));
      simulation.inject(CellSpacePorts.inputs(simulation.model()), 1, CellInput.toAll(10));
      simulation.inject(CellSpacePorts.inputs(simulation.model()), 2, CellInput.toAll(30));
      simulation.inject(CellSpacePorts.inputs(simulation.model()), 3, CellInput.toAll(20));
      simulation.run();
    }
    assertThat(published).hasToString(expected);
  }

  @Test
  void refusesADuration() {
    assertRefusal(row(1, "'default': {'delay': 1.5}"))
        .contains("cells.default.delay: it must be a kind of delay");
  }
}
