package org.flatdevs.examples.traffic;

import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;

/** Prints each change of the light. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    TrafficLight light = new TrafficLight(TrafficLight.Phase.RED_GREEN, 20);
    try (Simulation<Crossing> simulation =
        CrossingSimulator.of(new Crossing(light, new Policeman(170, 100)))) {
      simulation.trace(
          new TraceListener() {
            @Override
            public void instantComplete(double time) {
              System.out.println(time + "\t" + light.phase());
            }
          });
      simulation.runUntil(400);
    }
  }
}
