package cafe;

import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;

class BaristaTest {
  @Test
  void everyOrderIsServed() {
    Scenario.of(() -> new Barista(1), BaristaSimulator::of)
        .input(1, BaristaPorts::orders, new Order(1))
        .input(2, BaristaPorts::orders, new Order(2))
        .run()
        .isSound()
        .assertThatSent(BaristaPorts::minutes)
        .hasSize(2);
  }
}
