package org.flatdevs.tools;

import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellConfig;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.Neighbourhood;
import org.flatdevs.cells.SpaceBuilder;

/**
 * A cell model whose every state is known: at time t a cell holds its first level plus t + 1, up to
 * a top.
 */
public record Ramp(int top) implements CellModel<Ramp.State, Double> {
  public record State(int level, boolean full, String note) {}

  static CellConfig<State, Double> config(int top, String note) {
    return CellConfig.of(new Ramp(top), new State(0, false, note), Neighbourhood.moore(1, 1.0));
  }

  /** A cell's first level is its position among the cells. */
  static CellSpace<State, Void> on(Grid grid, int top) {
    SpaceBuilder<State, Double> builder = CellSpace.onGrid(grid, config(top, "plain"));
    return builder
        .states((cell, state) -> new State(builder.cells().indexOf(cell), false, state.note))
        .tileSize(4)
        .build();
  }

  @Override
  public State next(Cell<State, Double> cell) {
    State own = cell.state();
    return own.full ? own : new State(own.level + 1, own.level + 1 >= top, own.note);
  }

  @Override
  public double delay(State state) {
    return 1;
  }
}
