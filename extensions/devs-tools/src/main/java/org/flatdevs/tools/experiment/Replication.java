package org.flatdevs.tools.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The result of one run.
 *
 * @param point the position of its parameters in the sweep, from 0
 * @param number which replication of that point it is, from 1
 * @param seed the seed that repeats it
 * @param measures each figure by its name, with NaN where there was nothing to measure; none if it
 *     failed
 * @param failure what went wrong, if it failed
 */
public record Replication(
    int point, int number, long seed, Map<String, Double> measures, Optional<String> failure) {
  /**
   * Keeps an unmodifiable copy of the measures.
   *
   * @param point from 0
   * @param number from 1
   * @param seed the run's own
   * @param measures in the order in which they were declared
   * @param failure empty if it ran to its end
   */
  public Replication {
    measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
  }
}
