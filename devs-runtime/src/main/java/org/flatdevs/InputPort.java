package org.flatdevs;

/**
 * An input port of one model instance, for {@link Simulation#inject}.
 *
 * @param <T> the type of the messages
 */
public non-sealed interface InputPort<T> extends Port {
  /**
   * Picks an index of an indexed port, as input to one needs.
   *
   * @param index from 0
   * @return the handle for input with that index
   */
  InputPort<T> at(int index);
}
