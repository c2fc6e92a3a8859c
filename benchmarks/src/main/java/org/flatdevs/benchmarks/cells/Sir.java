package org.flatdevs.benchmarks.cells;

import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.Neighbour;

/** An epidemic in whole people. The virulence and the recovery are in hundredths. */
public record Sir(long virulence, long recovery, double period)
    implements CellModel<Sir.State, Double> {
  /** The susceptible, the infected and the recovered. */
  public record State(long s, long i, long r) {}

  @Override
  public State next(Cell<State, Double> cell) {
    State own = cell.state();
    double sum = 0;
    for (Neighbour<State, Double> neighbour : cell.neighbours()) {
      sum += neighbour.vicinity() * (double) neighbour.state().i;
    }
    long pressure = (long) Math.floor(sum);
    long infected =
        own.s == 0
            ? 0
            : Math.min(
                own.s, Math.floorDiv(own.s * pressure * virulence, 100 * (own.s + own.i + own.r)));
    long recovered = Math.floorDiv(own.i * recovery + 99, 100);
    return new State(own.s - infected, own.i + infected - recovered, own.r + recovered);
  }

  @Override
  public double delay(State state) {
    return period;
  }
}
