package org.flatdevs;

/**
 * An output port of one model instance, for {@link Simulation#observe}.
 *
 * @param <T> the type of the messages
 */
public non-sealed interface OutputPort<T> extends Port {}
