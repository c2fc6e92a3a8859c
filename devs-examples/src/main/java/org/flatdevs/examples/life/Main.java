package org.flatdevs.examples.life;

import org.flatdevs.Simulation;

/** Follows a glider, which moves one cell down and right every four generations. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Grid grid =
        new Grid(
            """
            .#......
            ..#.....
            ###.....
            ........
            ........
            ........
            """);
    try (Simulation<Grid> simulation = GridSimulator.of(grid)) {
      for (int generation = 0; generation <= 8; generation += 4) {
        simulation.runUntil(generation);
        System.out.println("Generation " + generation + "\n" + grid);
      }
    }
  }
}
