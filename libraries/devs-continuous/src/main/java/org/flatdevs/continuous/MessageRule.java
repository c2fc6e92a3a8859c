package org.flatdevs.continuous;

import java.io.Serializable;

/**
 * What a message from a discrete model does to some equations.
 *
 * @param <I> the messages that the equations take
 * @param <O> the messages that they send
 */
@FunctionalInterface
public interface MessageRule<I, O> extends Serializable {
  /**
   * Takes one message.
   *
   * @param change the instant at which it came
   * @param message the message
   */
  void receive(Change<O> change, I message);
}
