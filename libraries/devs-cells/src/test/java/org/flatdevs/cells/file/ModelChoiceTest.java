package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.flatdevs.cells.Cell;
import org.junit.jupiter.api.Test;

class ModelChoiceTest extends FileFixture {
  record Adder(int step) implements Still<Integer> {
    @Override
    public Integer next(Cell<Integer, Integer> cell) {
      return cell.state() + step;
    }
  }

  record Scaler(int factor) implements Still<Integer> {
    @Override
    public Integer next(Cell<Integer, Integer> cell) {
      return cell.state() * factor;
    }
  }

  private static final String CELLS =
      """
      'default': {'state': 10, 'config': {'step': 1}, 'neighborhood': [{'type': 'moore'}]},
      'far': {'cell_map': [[1]], 'config': {'step': 5}},
      'big': {'cell_map': [[2]], 'model': 'scale', 'config': {'factor': 3}}
      """;

  @Test
  void eachConfigurationHasItsModelAndItsConfig() {
    ScenarioFile<Integer, Integer> reader =
        ScenarioFile.of("default", Adder.class)
            .withModel("scale", Scaler.class)
            .withWarnings(warnings::add);
    assertThat(statesAt(0.5, reader.read(scenario(row(3, CELLS))))).containsExactly(11, 15, 30);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aModelWithNoNameStandsForOneNameOnly() {
    assertThat(statesOf(read(Pond.class, row(1, "'default': {'model': 'any'}")))).hasSize(1);
    assertRefusal(() -> read(Adder.class, row(3, CELLS)))
        .contains("cells.big.model: ", "give a class for each name");
  }

  @Test
  void refusesAModelThatHasNoClass() {
    assertRefusal(() -> ScenarioFile.of("default", Adder.class).read(scenario(row(3, CELLS))))
        .endsWith(
            "cells.big.model: there is no class for the model \"scale\". The models are: default.");
  }

  @Test
  void refusesTwoModelsOfOneName() {
    assertRefusal(() -> ScenarioFile.of("a", Adder.class).withModel("a", Scaler.class))
        .contains("a name of its own");
  }

  @Test
  void refusesAConfigThatLacksAParameter() {
    assertRefusal(() -> read(Adder.class, row(1, "'default': {}")))
        .contains("cells.default.config: it lacks \"step\"");
  }

  @Test
  void aDeletedConfigIsNotInherited() {
    assertRefusal(
            () ->
                read(
                    Adder.class,
                    row(
                        2,
                        "'default': {'config': {'step': 1}}, 'a': {'config': null, 'cell_map':"
                            + " [[0]]}")))
        .contains("cells.a.config: it lacks \"step\"");
  }
}
