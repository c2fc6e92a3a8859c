package org.flatdevs.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The Z functions along a route, first to last. Routes share the tails of their chains.
 *
 * @param model the coupled model whose method this is
 */
public record Via(int model, int method, @Nullable Via then) {

  /** One chain followed by another, at a cost that is the length of the first. */
  public static @Nullable Via join(@Nullable Via first, @Nullable Via second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    Deque<Via> reversed = new ArrayDeque<>();
    for (Via step = first; step != null; step = step.then()) {
      reversed.push(step);
    }
    Via joined = second;
    for (Via step : reversed) {
      joined = new Via(step.model(), step.method(), joined);
    }
    return joined;
  }
}
