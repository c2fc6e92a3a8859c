package org.flatdevs.benchmarks.cells;

import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.Neighbour;

/**
 * Conway's Life and its kin. A cell is born or survives if the weighted count of its live
 * neighbours is in the list.
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two models.
public record Life(int[] born, int[] survive) implements CellModel<Life.State, Double> {
  private static final State DEAD = new State(0);
  private static final State ALIVE = new State(1);

  /** 1 for a live cell, and 0 for a dead one. */
  public record State(long alive) {}

  @Override
  public State next(Cell<State, Double> cell) {
    double live = 0;
    for (Neighbour<State, Double> neighbour : cell.neighbours()) {
      live += neighbour.vicinity() * (double) neighbour.state().alive();
    }
    for (int count : cell.state().alive() == 0 ? born : survive) {
      if (count == live) {
        return ALIVE;
      }
    }
    return DEAD;
  }

  @Override
  public double delay(State state) {
    return 1;
  }
}
