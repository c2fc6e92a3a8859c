package org.flatdevs.examples.thermostat;

import java.util.Locale;
import org.flatdevs.Simulation;

/** Prints when the heater switches, for a slow sensor and for a quick one. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    for (double period : new double[] {1, 0.01}) {
      System.out.println("With a reading every " + period + ":");
      Thermostat thermostat = Thermostat.of(period);
      try (Simulation<Thermostat> simulation = ThermostatSimulator.of(thermostat)) {
        simulation.observe(
            ThermostatPorts.heater(thermostat),
            (time, on) ->
                System.out.printf(
                    Locale.ROOT,
                    "%6.2f: %-3s at %.2f degrees%n",
                    time,
                    on ? "on" : "off",
                    thermostat.room().valueAt("temperature", time)));
        simulation.runUntil(20);
      }
    }
  }
}
