package org.flatdevs;

/**
 * An input port of one model instance, for {@link Simulation#inject}.
 *
 * @param <T> the type of the messages
 */
public non-sealed interface InputPort<T> extends Port {}
