package org.flatdevs.examples.wildfire;

import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.Neighbour;
import org.flatdevs.examples.wildfire.Patch.Cover;

/**
 * How fire spreads, a minute at a time. Each burning neighbour may set trees alight, with the
 * chance times its vicinity.
 */
public record Fire(double chance) implements CellModel<Patch, Double> {
  @Override
  public Patch next(Cell<Patch, Double> cell) {
    Patch own = cell.state();
    if (own.cover() == Cover.BURNING) {
      return own.fuel() > 1 ? new Patch(Cover.BURNING, own.fuel() - 1) : new Patch(Cover.BURNT, 0);
    }
    for (Neighbour<Patch, Double> neighbour : cell.neighbours()) {
      if (own.cover() == Cover.TREES
          && neighbour.state().cover() == Cover.BURNING
          && cell.random().nextDouble() < chance * neighbour.vicinity()) {
        return new Patch(Cover.BURNING, own.fuel());
      }
    }
    return own;
  }

  @Override
  public double delay(Patch state) {
    return 1;
  }
}
