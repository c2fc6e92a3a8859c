package org.flatdevs.benchmarks.cells;

import java.util.List;
import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.Neighbour;

/** A sum over the neighbours, with a delay that jumps about. It puts the kinds of delay to work. */
public record ModSum(long modulus, List<Double> delays) implements CellModel<ModSum.State, Double> {
  /** The steps are how often the cell may still change, or -1 for no limit. */
  public record State(long value, long steps) {}

  @Override
  public State next(Cell<State, Double> cell) {
    State own = cell.state();
    long sum = own.value + 1;
    for (Neighbour<State, Double> neighbour : cell.neighbours()) {
      sum += neighbour.vicinity().longValue() * neighbour.state().value;
    }
    long value = Math.floorMod(sum, modulus);
    return own.steps == 0 || value == own.value
        ? own
        : new State(value, own.steps > 0 ? own.steps - 1 : own.steps);
  }

  @Override
  public double delay(State state) {
    return delays.get((int) state.value);
  }
}
