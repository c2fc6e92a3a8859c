package org.flatdevs.cells;

import java.io.Serializable;

/**
 * How input from outside a space changes a cell.
 *
 * @param <S> the state of a cell
 * @param <I> the values that come in
 */
@FunctionalInterface
public interface InputRule<S, I> extends Serializable {
  /**
   * Takes one value. The cell's own rule then runs on the result, in the same round.
   *
   * @param state the cell's state, after any earlier value of this round
   * @param input the value
   * @return the state that the cell's rule is to see
   */
  S receive(S state, I input);
}
