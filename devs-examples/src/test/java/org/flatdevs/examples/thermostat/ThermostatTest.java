package org.flatdevs.examples.thermostat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThermostatTest {
  /** From 18 to 22 takes 10 ln 1.5, which is 4.054651. The controller acts at its next reading. */
  @ParameterizedTest
  @CsvSource({"1, 5", "0.01, 4.06", "0.0001, 4.0547"})
  void theHeaterGoesOffAtTheFirstReadingPastTheLimit(double period, double off) {
    Thermostat thermostat = Thermostat.of(period);
    List<String> commands = new ArrayList<>();
    try (Simulation<Thermostat> simulation = ThermostatSimulator.of(thermostat)) {
      simulation.observe(
          ThermostatPorts.heater(thermostat), (time, on) -> commands.add(time + " " + on));
      simulation.runUntil(6);
    }
    assertThat(commands).containsExactly("0.0 true", off + " false");
  }
}
