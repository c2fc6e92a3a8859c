package org.flatdevs.cells;

import org.flatdevs.Cycle;

/**
 * Follows the cells of a space, through {@link CellSpace#traceTo}. A cell's publication in a round
 * comes before its change.
 *
 * @param <S> the state of a cell
 */
public interface CellListener<S> {
  /**
   * Hears that a cell has published a state. Every cell does so in the first round.
   *
   * @param cycle the round
   * @param cell the cell
   * @param state what its listeners now see
   */
  default void published(Cycle cycle, CellId cell, S state) {}

  /**
   * Hears that a cell's own state has changed.
   *
   * @param cycle the round
   * @param cell the cell
   * @param before the state that it had
   * @param after the state that it has
   */
  default void changed(Cycle cycle, CellId cell, S before, S after) {}
}
