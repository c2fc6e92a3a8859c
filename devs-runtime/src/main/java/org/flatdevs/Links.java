package org.flatdevs;

/**
 * Collects the couplings of {@code @Couple(links = "...")}. It is valid during the call only.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface Links {
  /**
   * Adds one coupling. Adding it twice delivers each message twice, and a pair that would couple a
   * component to itself is skipped.
   *
   * @param values one for each index variable, in order of first appearance in {@code from} and
   *     then {@code to}; the elements that they name must exist
   */
  void add(int... values);
}
