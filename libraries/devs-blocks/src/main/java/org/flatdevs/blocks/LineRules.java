package org.flatdevs.blocks;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The order of a station's line, and who joins it and stays. Null stands for a rule that is not
 * used.
 *
 * @param tolerance the length of line that an item refuses to join
 */
record LineRules<T>(
    @Nullable ItemFunction<? super T, ? extends Number> priority,
    boolean lastFirst,
    int limit,
    @Nullable ItemFunction<? super T, Distribution> tolerance,
    @Nullable ItemFunction<? super T, Distribution> patience) {
  static <T> LineRules<T> plain() {
    return new LineRules<>(null, false, Integer.MAX_VALUE, null, null);
  }

  boolean isOrdered() {
    return priority != null || lastFirst;
  }

  boolean losesItems() {
    return limit < Integer.MAX_VALUE || tolerance != null || patience != null;
  }

  /**
   * Makes every draw for an item, whether or not it will be needed. So the n-th item gets the same
   * numbers at each point of a sweep.
   */
  Arrival<T> draw(T item, long number, Distribution service, RandomGenerator random) {
    return new Arrival<>(
        new Job<>(
            item,
            1,
            Require.priority(priority, item),
            lastFirst ? -number : number,
            Require.time("A service time", service, random)),
        patience == null
            ? Block.NEVER
            : Require.time("A patience", Require.of("The patience", patience, item), random),
        tolerance == null ? Block.NEVER : Require.of("The balking", tolerance, item).draw(random));
  }
}
