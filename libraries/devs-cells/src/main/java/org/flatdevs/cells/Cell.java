package org.flatdevs.cells;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * What a rule sees: one cell and its neighbours. It is valid during the call of {@link
 * CellModel#next} only. {@link TestCell} makes one for a unit test.
 *
 * @param <S> the state of a cell
 * @param <V> the type of the vicinities
 */
public abstract sealed class Cell<S, V> permits RunningCell, TestCell {
  Cell() {}

  /**
   * Gives the cell's present state, which it may not have published yet.
   *
   * @return the state, after any input of this round
   */
  public abstract S state();

  /**
   * Lists the cells that this one listens to, each with the state that it last published. That
   * includes the cell itself if its neighbourhood does.
   *
   * @return them in the order of the neighbourhood, with absolute ones last
   */
  public abstract List<Neighbour<S, V>> neighbours();

  /**
   * Finds the neighbour in one direction on a grid.
   *
   * @param offset the step from this cell
   * @return the state that it last published; or nothing if that is off the grid or no neighbour
   */
  public abstract Optional<S> neighbourAt(Offset offset);

  /**
   * Tells why the rule runs.
   *
   * @return true if a neighbour published in this round, and false if there was only input
   */
  public abstract boolean neighbourPublished();

  /**
   * Names the cell.
   *
   * @return its coordinates or its name
   */
  public abstract CellId id();

  /**
   * Reads the clock.
   *
   * @return the time of this round
   */
  public abstract double now();

  /**
   * Gives the cell's own random stream. It follows from the run's seed, the space's path and the
   * cell's id alone.
   *
   * @return the stream, which is valid during this call only
   */
  public abstract RandomGenerator random();

  abstract CellId idOfNeighbour(int position);

  abstract Offset offsetOfNeighbour(int position);
}
