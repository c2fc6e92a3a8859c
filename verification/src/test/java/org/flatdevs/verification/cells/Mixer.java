package org.flatdevs.verification.cells;

import java.util.List;
import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellModel;

/**
 * A rule in which every neighbour and weight counts, and whose delay jumps about and may be zero.
 */
record Mixer(int modulus, List<Double> delays) implements CellModel<Mixer.State, Integer> {
  /** A cell changes only while it has steps left, so loops of zero delays end. */
  record State(int value, int steps) {
    /** The order of two inputs matters. */
    State receive(int input) {
      return input == 0 ? this : new State((3 * value + input) % 7, steps + 1);
    }
  }

  State mix(State own, int weightedSum, boolean neighbourPublished) {
    int value = Math.floorMod(own.value + weightedSum + (neighbourPublished ? 1 : 0), modulus);
    return own.steps == 0 || value == own.value ? own : new State(value, own.steps - 1);
  }

  @Override
  public State next(Cell<State, Integer> cell) {
    return mix(
        cell.state(),
        cell.neighbours().stream().mapToInt(other -> other.vicinity() * other.state().value).sum(),
        cell.neighbourPublished());
  }

  @Override
  public double delay(State state) {
    return delays.get(state.value % delays.size());
  }
}
