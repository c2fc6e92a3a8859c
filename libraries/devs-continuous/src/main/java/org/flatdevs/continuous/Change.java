package org.flatdevs.continuous;

/**
 * An instant at which variables may jump, and messages may be sent. It is valid during one call
 * only.
 *
 * <p>Do not implement this interface: it may gain methods.
 *
 * @param <O> the messages that the equations send
 */
public interface Change<O> extends Values {
  /**
   * Gives a variable a new value at once. A state moves on from there, and an input keeps it.
   *
   * @param variable a state or an input
   * @param value a finite number
   */
  void set(Variable variable, double value);

  /**
   * Sends a message from the port {@code events}, at this time.
   *
   * @param message not null
   */
  void send(O message);
}
