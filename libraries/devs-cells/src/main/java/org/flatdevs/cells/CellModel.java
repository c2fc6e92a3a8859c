package org.flatdevs.cells;

/**
 * What a kind of cell does: a rule that gives its next state, and a delay before its neighbours
 * hear of that state.
 *
 * <p>Many cells and threads share one model, so its fields must be final. A record whose components
 * are the model's parameters suits, and a scenario file can then fill them in.
 *
 * @param <S> the state of a cell. It must be immutable, with an {@code equals} that compares all of
 *     it, as a record has
 * @param <V> the vicinity, which is the weight that a cell gives to a neighbour
 */
public interface CellModel<S, V> {
  /**
   * The rule. It runs once in each round in which a neighbour has published a state or input has
   * come.
   *
   * @param cell the cell and its neighbours, which are valid during this call only
   * @return the new state. If it equals the present one, nothing happens
   */
  S next(Cell<S, V> cell);

  /**
   * The delay. A new state is the cell's own at once, but is published to those who listen only
   * after this time.
   *
   * @param state the new state
   * @return zero or more; infinity for a state that is never published
   */
  double delay(S state);
}
