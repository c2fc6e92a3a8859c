package org.flatdevs;

import java.util.List;

/**
 * A component whose members come and go during a run, by the {@code @Spawn} and {@code @Retire}
 * rules of the coupled model that holds it. Only the engine changes it, and only between cycles.
 *
 * <p>Each member has a key. Keys count from 0 in order of birth, and are never used again.
 * Iteration gives the living members in that order.
 *
 * @param <T> the type of the members: an atomic or a coupled model, or a sealed type of models
 */
public sealed interface Population<T> extends Iterable<T> permits HeldPopulation {
  /**
   * Makes a population that starts with no members.
   *
   * @param <T> the type of the members
   * @return a new population, for one component
   */
  static <T> Population<T> empty() {
    return of(List.of());
  }

  /**
   * Makes a population that starts with some members.
   *
   * @param <T> the type of the members
   * @param members those with the keys 0, 1 and so on
   * @return a new population, for one component
   */
  static <T> Population<T> of(List<? extends T> members) {
    return new HeldPopulation<>(members);
  }

  /**
   * Counts the members.
   *
   * @return how many are alive
   */
  int size();

  /**
   * Looks for a member.
   *
   * @param key any number
   * @return true if a living member has that key
   */
  boolean contains(int key);

  /**
   * Gives a member.
   *
   * @param key that of a living member
   * @return the member
   * @throws java.util.NoSuchElementException if it has retired, or is not yet born
   */
  T get(int key);

  /**
   * Lists the keys.
   *
   * @return a copy of those of the living members, in rising order
   */
  List<Integer> keys();
}
