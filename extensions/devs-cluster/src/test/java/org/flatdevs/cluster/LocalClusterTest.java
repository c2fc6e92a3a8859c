package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.flatdevs.EngineException;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LocalClusterTest {
  @Test
  void itNeedsNoSetUpAndLeavesNothingListening() throws InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    DevStone stone = new DevStone(Shape.HO, 5, 5, Work.NONE);
    try (Simulation<?> simulation =
        stone.start(Settings.defaults().withEngine(ClusterEngine.local(3)))) {
      stone.inject(simulation, 2);
      simulation.run();
    }
    assertThat(stone.totals().internals()).isEqualTo(2 * (4 * 5 * 4 / 2 + 1));
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread) && thread.getName().startsWith("flatdevs")) {
        thread.join();
      }
    }
  }

  @Test
  void aModelThatInterruptsItsNodeEndsTheRun() {
    try (Simulation<?> simulation =
        Models_InterrupterSimulator.of(
            new Models.Interrupter(), Settings.defaults().withEngine(ClusterEngine.local(1)))) {
      assertThatThrownBy(simulation::run)
          .isInstanceOf(EngineException.class)
          .hasMessageContaining("a model interrupted");
    }
  }
}
