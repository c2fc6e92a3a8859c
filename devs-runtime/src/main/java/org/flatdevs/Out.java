package org.flatdevs;

import static java.util.Objects.requireNonNull;

import java.util.Collection;

/**
 * An output port, valid during the call of the output function that it is passed to.
 *
 * <p>Do not implement this interface: it may gain methods.
 *
 * @param <T> the type of the messages
 */
public interface Out<T> {
  /**
   * Makes a port that collects what is sent, for calling an output function in a unit test.
   *
   * @param <T> the type of the messages
   * @param messages receives each message
   * @return a port that stays valid
   */
  static <T> Out<T> into(Collection<? super T> messages) {
    requireNonNull(messages, "messages");
    return message -> messages.add(requireNonNull(message, "A message may not be null."));
  }

  /**
   * Sends a message to every port that this one is coupled to.
   *
   * @param message not null; receivers share it by reference, so it should be immutable
   */
  void send(T message);
}
