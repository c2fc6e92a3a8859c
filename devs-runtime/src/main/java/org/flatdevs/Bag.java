package org.flatdevs;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The messages that reach one input port in one cycle: by sender in canonical order, then as sent,
 * then injected ones. A bag is valid during the call that it is passed to; {@link #toList} makes a
 * copy that lasts.
 *
 * <p>Do not implement this interface: it may gain methods.
 *
 * @param <T> the type of the messages, which are never null
 */
public interface Bag<T> extends Iterable<T> {
  /**
   * Makes a bag, for calling a transition in a unit test.
   *
   * @param <T> the type of the messages
   * @param messages the contents, in order
   * @return a bag that stays valid
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // List.of copies the array and keeps no reference to it.
  static <T> Bag<T> of(T... messages) {
    return new ListBag<>(List.of(messages));
  }

  /**
   * Counts the messages.
   *
   * @return how many there are
   */
  int size();

  /**
   * Tells whether the port had no input.
   *
   * @return true if there is no message
   */
  default boolean isEmpty() {
    return size() == 0;
  }

  /**
   * Gives the first message.
   *
   * @return the first in the bag's order
   * @throws NoSuchElementException if the bag is empty
   */
  T first();

  /**
   * Copies the messages.
   *
   * @return an unmodifiable list, which outlives the call
   */
  default List<T> toList() {
    List<T> copy = new ArrayList<>(size());
    for (T message : this) {
      copy.add(message);
    }
    return List.copyOf(copy);
  }
}
