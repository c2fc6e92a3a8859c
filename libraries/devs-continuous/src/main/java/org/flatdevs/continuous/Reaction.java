package org.flatdevs.continuous;

import java.io.Serializable;

/**
 * What happens when a condition reaches zero.
 *
 * @param <O> the messages that the equations send
 */
@FunctionalInterface
public interface Reaction<O> extends Serializable {
  /**
   * Sets variables, or sends messages.
   *
   * @param change the instant of the crossing
   */
  void react(Change<O> change);
}
