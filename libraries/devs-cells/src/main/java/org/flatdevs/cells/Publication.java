package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

/**
 * A state that a cell has published, as a message between a space and other models.
 *
 * @param <S> the state of a cell
 * @param channel the name given to {@link CellConfig#withOutput}, which tells groups of cells apart
 * @param cell the cell that published
 * @param state what it published
 */
public record Publication<S>(String channel, CellId cell, S state) {
  /**
   * Makes a publication.
   *
   * @param channel not null
   * @param cell not null
   * @param state not null
   */
  public Publication {
    requireNonNull(channel, "channel");
    requireNonNull(cell, "cell");
    requireNonNull(state, "state");
  }
}
