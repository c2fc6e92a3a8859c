package org.flatdevs.examples.wildfire;

import org.flatdevs.Simulation;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpaceSimulator;
import org.flatdevs.cells.Grid;
import org.flatdevs.examples.wildfire.Patch.Cover;

/** Burns the forest for an hour and a half in three winds, and prints a small map of each. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    for (double wind : new double[] {0, 0.5, 1}) {
      CellSpace<Patch, Void> forest = Forest.of(wind);
      try (Simulation<?> simulation = CellSpaceSimulator.of(forest)) {
        simulation.runUntil(90);
      }
      long burnt = forest.states().filter(patch -> patch.cover() == Cover.BURNT).count();
      System.out.println("In a wind of " + wind + ", " + burnt + " patches have burnt.");
      print(forest);
    }
  }

  private static void print(CellSpace<Patch, Void> forest) {
    Grid grid = forest.grid().orElseThrow();
    for (int y = 0; y < grid.length(1); y += 5) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < grid.length(0); x += 2) {
        row.append(
            switch (forest.state(CellId.of(x, y)).cover()) {
              case TREES -> '.';
              case BURNING -> '*';
              case BURNT -> '#';
              case WATER -> '~';
            });
      }
      System.out.println(row);
    }
  }
}
