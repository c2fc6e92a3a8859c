package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What one place in a model asks of a {@link Resource}. It is immutable.
 *
 * @param <T> the type of the items
 */
public final class Use<T> {
  final ItemFunction<? super T, Integer> amount;
  final @Nullable ItemFunction<? super T, Distribution> duration;
  final @Nullable ItemFunction<? super T, ? extends Number> priority;

  /**
   * Has each item seize some units, and keep them until it is sent to {@code release}.
   *
   * @param amount how many
   */
  public Use(int amount) {
    this(item -> amount);
    Require.atLeast(1, "The amount", amount);
  }

  /**
   * Does the same, with an amount that depends on the item.
   *
   * @param amount at least 1. It must give the same when the item is released
   */
  public Use(ItemFunction<? super T, Integer> amount) {
    this(requireNonNull(amount), null, null);
  }

  private Use(
      ItemFunction<? super T, Integer> amount,
      @Nullable ItemFunction<? super T, Distribution> duration,
      @Nullable ItemFunction<? super T, ? extends Number> priority) {
    this.amount = amount;
    this.duration = duration;
    this.priority = priority;
  }

  /**
   * Keeps the item in the resource for a time, and then releases its units. Only such a use can be
   * interrupted.
   *
   * @param duration the times
   * @return the new use
   */
  public Use<T> withDuration(Distribution duration) {
    requireNonNull(duration);
    return withDuration(item -> duration);
  }

  /**
   * Does the same, with times that depend on the item.
   *
   * @param duration gives each item's distribution
   * @return the new use
   */
  public Use<T> withDuration(ItemFunction<? super T, Distribution> duration) {
    return new Use<T>(amount, requireNonNull(duration), priority);
  }

  /**
   * Sets the item's priority in the resource's one line. Without this it is 0.
   *
   * @param priority the lowest number goes first
   * @return the new use
   */
  public Use<T> withPriority(ItemFunction<? super T, ? extends Number> priority) {
    return new Use<T>(amount, duration, requireNonNull(priority));
  }
}
