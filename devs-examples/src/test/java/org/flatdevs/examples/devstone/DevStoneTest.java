package org.flatdevs.examples.devstone;

import static org.assertj.core.api.Assertions.assertThat;

import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.DevStone.Totals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DevStoneTest {
  @ParameterizedTest
  @CsvSource({
    "LI, 400, 159202, 159202",
    "HI, 200, 3960101, 3960101",
    "HO, 200, 3960101, 3960101",
    "HOMOD, 30, 5500982, 34569364"
  })
  void largeModelsGiveTheCountsOfOtherSimulators(
      Shape shape, int size, long transitions, long messages) {
    assertThat(run(shape, size, size, 1, Engine.flat()))
        .isEqualTo(new Totals(transitions, transitions, messages));
    assertThat(shape.transitions(size, size)).isEqualTo(transitions);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everySmallModelFollowsTheFormulaOnBothEngines(Shape shape) {
    for (int width = 1; width <= 6; width++) {
      for (int depth = 1; depth <= 5; depth++) {
        Totals flat = run(shape, width, depth, 3, Engine.flat());
        assertThat(flat.internals())
            .isEqualTo(flat.externals())
            .isEqualTo(3 * shape.transitions(width, depth));
        assertThat(run(shape, width, depth, 3, Engine.hierarchical())).isEqualTo(flat);
      }
    }
  }

  /**
   * Marsaglia's xorshift with shifts 13, 7 and 17 takes 1 to 1 + 2^6 + 2^13 + 2^17 + 2^23 + 2^30.
   */
  @Test
  void workIsRoundsOfXorshift() {
    assertThat(Work.burn(1, 1))
        .isEqualTo(1 + (1 << 6) + (1 << 13) + (1 << 17) + (1 << 23) + (1 << 30));
    assertThat(Work.burn(1, 5)).isEqualTo(Work.burn(Work.burn(1, 2), 3));
  }

  private static Totals run(Shape shape, int width, int depth, int events, Engine engine) {
    DevStone model = new DevStone(shape, width, depth, Work.NONE);
    try (Simulation<?> simulation = model.start(Settings.defaults().withEngine(engine))) {
      model.inject(simulation, events);
      simulation.run();
    }
    return model.totals();
  }
}
