package org.flatdevs;

/**
 * Watches an output port.
 *
 * @param <T> the type of the messages
 */
@FunctionalInterface
public interface PortObserver<T> {
  /**
   * Receives one message, after the transitions of the cycle in which it was sent.
   *
   * @param time when it was sent
   * @param message what was sent
   */
  void observe(double time, T message);
}
