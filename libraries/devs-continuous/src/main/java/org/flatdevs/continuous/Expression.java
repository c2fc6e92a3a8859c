package org.flatdevs.continuous;

import java.io.Serializable;

/**
 * A derivative or a condition. A solver also calls it for moments that never come, so it must
 * change nothing, and read nothing that changes but through its argument.
 */
@FunctionalInterface
public interface Expression extends Serializable {
  /**
   * Works out the value.
   *
   * @param at the variables and the time
   * @return a finite number
   */
  double evaluate(Values at);
}
