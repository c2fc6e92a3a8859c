package org.flatdevs.examples.keyboard;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import org.flatdevs.InputPort;
import org.flatdevs.RealTime;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.examples.traffic.Command;
import org.flatdevs.examples.traffic.TrafficLight;
import org.flatdevs.examples.traffic.TrafficLightPorts;
import org.flatdevs.examples.traffic.TrafficLightSimulator;

/** Runs the light at 20 times its speed, while a second thread reads the keyboard. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    TrafficLight light = new TrafficLight(TrafficLight.Phase.RED_GREEN, 0);
    try (Simulation<TrafficLight> simulation = TrafficLightSimulator.of(light);
        RealTime realTime = RealTime.of(simulation, Duration.ofMillis(50))) {
      simulation.trace(
          new TraceListener() {
            @Override
            public void instantComplete(double time) {
              System.out.printf(Locale.ROOT, "%7.1f  %s%n", time, light.phase());
            }
          });
      Thread keys = new Thread(() -> readKeys(realTime, TrafficLightPorts.commands(light)));
      keys.setDaemon(true);
      keys.start();
      System.out.println("Type m for manual, a for automatic or q to quit, and then Enter.");
      realTime.run();
      System.out.println(realTime.report());
    }
  }

  private static void readKeys(RealTime realTime, InputPort<Command> commands) {
    try {
      for (int key = System.in.read(); key != 'q' && key != -1; key = System.in.read()) {
        if (key == 'm' || key == 'a') {
          realTime.post(commands, key == 'm' ? Command.MANUAL : Command.AUTOMATIC);
        }
      }
    } catch (IOException | InterruptedException failure) {
      System.err.println("The keyboard cannot be read: " + failure);
    } finally {
      realTime.stop();
    }
  }
}
