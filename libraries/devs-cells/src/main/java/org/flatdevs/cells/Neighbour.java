package org.flatdevs.cells;

/**
 * One of the cells that a cell listens to.
 *
 * @param <S> the state of a cell
 * @param <V> the type of the vicinities
 */
public final class Neighbour<S, V> {
  private final S state;
  private final V vicinity;

  /** It works out the id and the offset, which few rules ask for. */
  private final Cell<S, V> listener;

  private final int position;

  Neighbour(S state, V vicinity, Cell<S, V> listener, int position) {
    this.state = state;
    this.vicinity = vicinity;
    this.listener = listener;
    this.position = position;
  }

  /**
   * Gives the neighbour's state, as far as the cell knows.
   *
   * @return the state that it last published
   */
  public S state() {
    return state;
  }

  /**
   * Gives the neighbour's weight.
   *
   * @return its vicinity in the cell's neighbourhood
   */
  public V vicinity() {
    return vicinity;
  }

  /**
   * Names the neighbour.
   *
   * @return its coordinates or its name
   */
  public CellId id() {
    return listener.idOfNeighbour(position);
  }

  /**
   * Tells where the neighbour lies on a grid.
   *
   * @return the shortest step from the cell to it
   * @throws IllegalStateException in a graph
   */
  public Offset offset() {
    return listener.offsetOfNeighbour(position);
  }
}
