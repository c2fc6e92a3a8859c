package org.flatdevs.benchmarks.cells;

import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.Neighbour;

/** A cell catches fire once its burning neighbours hold enough fuel, and then burns its own. */
public record Fire(long ignition, long burn, double base) implements CellModel<Fire.State, Double> {
  /** The phase is 0 for unburnt, 1 for burning and 2 for burnt. */
  public record State(long phase, long fuel) {}

  @Override
  public State next(Cell<State, Double> cell) {
    State own = cell.state();
    if (own.phase == 1) {
      long left = Math.max(0, own.fuel - burn);
      return new State(left == 0 ? 2 : 1, left);
    }
    if (own.phase != 0 || own.fuel <= 0) {
      return own;
    }
    double heat = 0;
    for (Neighbour<State, Double> neighbour : cell.neighbours()) {
      heat +=
          neighbour.state().phase == 1 ? neighbour.vicinity() * (double) neighbour.state().fuel : 0;
    }
    return heat >= (double) ignition ? new State(1, own.fuel) : own;
  }

  @Override
  public double delay(State state) {
    return base + 0.25 * (double) state.fuel;
  }
}
