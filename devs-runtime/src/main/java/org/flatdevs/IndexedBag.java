package org.flatdevs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/**
 * A bag that also knows the index of each message, so that a receiver can tell who sent it, as in
 * {@code from = "clerks[i].served", to = "dispatcher.freed[i]"}. Its order is that of any bag.
 *
 * <p>Do not implement this interface: it may gain methods.
 *
 * @param <T> the type of the messages, which are never null
 */
public interface IndexedBag<T> extends Bag<T> {
  /**
   * Takes one message with its index.
   *
   * @param <T> the type of the messages
   */
  @FunctionalInterface
  interface Visitor<T> {
    /**
     * Takes the next message.
     *
     * @param index the index that it arrived with
     * @param message the message
     */
    void accept(int index, T message);
  }

  /**
   * Makes a bag, for calling a transition in a unit test.
   *
   * @param <T> the type of the messages
   * @param messages each index with its message, as in {@code Map.entry(2, job)}
   * @return a bag that stays valid
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // List.of copies the array and keeps no reference to it.
  static <T> IndexedBag<T> of(Map.Entry<Integer, T>... messages) {
    List<Map.Entry<Integer, T>> all = List.of(messages);
    return new ListBag<>(
        all.stream()
            .map(entry -> requireNonNull(entry.getValue(), "A message may not be null."))
            .toList(),
        all.stream().map(Map.Entry::getKey).toList());
  }

  /**
   * Gives the index of one message.
   *
   * @param position from 0, in the bag's order
   * @return the index that the message arrived with
   * @throws IndexOutOfBoundsException if the bag has no such position
   */
  int indexAt(int position);

  /**
   * Gives one message.
   *
   * @param position from 0, in the bag's order
   * @return the message
   * @throws IndexOutOfBoundsException if the bag has no such position
   */
  T messageAt(int position);

  /**
   * Visits each message with its index, in the bag's order.
   *
   * @param visitor such as {@code (index, message) -> idle.add(index)}
   */
  default void forEachIndexed(Visitor<? super T> visitor) {
    for (int position = 0, size = size(); position < size; position++) {
      visitor.accept(indexAt(position), messageAt(position));
    }
  }
}
