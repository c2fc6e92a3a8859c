package org.flatdevs.examples.callcentre;

import java.util.Locale;
import org.flatdevs.Simulation;
import org.flatdevs.blocks.Figures;

/** Runs a call centre with more and more agents, and prints the figures that its station keeps. */
public final class Main {
  private static final double WARM_UP = 500;
  private static final double MINUTES = 100_000;

  private Main() {}

  public static void main(String[] args) {
    System.out.println(
        "Four calls a minute, of three minutes each; 25 lines; five minutes of patience.");
    System.out.println("Agents   Wait   Lost   Utilisation");
    for (int agents = 11; agents <= 16; agents++) {
      CallCentre centre = new CallCentre(4, 3, agents, 25, 5);
      try (Simulation<CallCentre> simulation = CallCentreSimulator.of(centre)) {
        simulation.runUntil(WARM_UP);
        Figures warm = centre.desk().figures(simulation);
        simulation.runUntil(MINUTES);
        Figures figures = centre.desk().figures(simulation).since(warm);
        System.out.printf(
            Locale.ROOT,
            "%6d %6.3f %6.3f %13.3f%n",
            agents,
            figures.get("wait"),
            figures.get("lost"),
            figures.get("utilisation"));
      }
    }
  }
}
