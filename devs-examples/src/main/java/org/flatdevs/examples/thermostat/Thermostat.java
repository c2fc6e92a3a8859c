package org.flatdevs.examples.thermostat;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.continuous.Equations;
import org.flatdevs.continuous.Method;
import org.flatdevs.continuous.Sampler;
import org.flatdevs.continuous.Solver;
import org.flatdevs.continuous.Variable;

/**
 * A room that tends to 30 degrees while it is heated and to 10 while it is not, with its
 * controller.
 */
@Coupled
@OutPort("heater")
@Couple(from = "room.out[0]", to = "sensor.in")
@Couple(from = "sensor.out", to = "controller.readings")
@Couple(
    from = "controller.heater",
    to = {"room.messages", "heater"})
public record Thermostat(
    ContinuousSystem<Boolean, Void> room, Sampler sensor, Controller controller) {
  /** The sensor is read once in each period. */
  public static Thermostat of(double period) {
    Equations<Boolean, Void> room = new Equations<>();
    Variable temperature = room.state("temperature", 18);
    Variable target = room.input("target", 10);
    room.derivative(temperature, at -> (at.get(target) - at.get(temperature)) / 10);
    room.onMessage((change, on) -> change.set(target, on ? 30 : 10));
    room.output(temperature);
    return new Thermostat(
        room.build(Solver.of(Method.DORMAND_PRINCE, 1e-8)), new Sampler(period), new Controller());
  }
}
