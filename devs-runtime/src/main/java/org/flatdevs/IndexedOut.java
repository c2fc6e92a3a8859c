package org.flatdevs;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Map;

/**
 * An output port that addresses one receiver among many, as in {@code from =
 * "dispatcher.assigned[i]", to = "servers[i].jobs"}. It is valid during the call of the output
 * function that it is passed to.
 *
 * <p>Do not implement this interface: it may gain methods.
 *
 * @param <T> the type of the messages
 */
public interface IndexedOut<T> {
  /**
   * Makes a port that collects what is sent, for calling an output function in a unit test.
   *
   * @param <T> the type of the messages
   * @param messages receives each index with its message
   * @return a port that stays valid
   */
  static <T> IndexedOut<T> into(Collection<? super Map.Entry<Integer, T>> messages) {
    requireNonNull(messages, "messages");
    return (index, message) ->
        messages.add(Map.entry(index, requireNonNull(message, "A message may not be null.")));
  }

  /**
   * Sends a message to the receiver that is coupled to an index. An index with no receiver, or
   * whose receiver is the sender, ends the run.
   *
   * @param index the receiver's index
   * @param message not null; the receiver shares it by reference, so it should be immutable
   */
  void send(int index, T message);
}
