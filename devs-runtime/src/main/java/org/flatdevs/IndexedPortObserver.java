package org.flatdevs;

/**
 * Watches an indexed output port.
 *
 * @param <T> the type of the messages
 */
@FunctionalInterface
public interface IndexedPortObserver<T> {
  /**
   * Receives one message, after the transitions of the cycle in which it was sent.
   *
   * @param time when it was sent
   * @param index its index on this port, or {@link TraceListener#NO_INDEX} if the port is plain
   * @param message what was sent
   */
  void observe(double time, int index, T message);
}
