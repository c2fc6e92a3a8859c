package org.flatdevs;

/**
 * An output port of one model instance, for {@link Simulation#observe}.
 *
 * @param <T> the type of the messages
 */
public non-sealed interface OutputPort<T> extends Port {
  /**
   * Picks an index of an indexed port.
   *
   * @param index from 0
   * @return the handle for the messages that have that index
   */
  OutputPort<T> at(int index);
}
