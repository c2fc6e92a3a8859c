package org.flatdevs.internal.routing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.flatdevs.internal.type.Coupling;
import org.jspecify.annotations.Nullable;

/** The Z functions along a route, first to last. Routes share the tails of their chains. */
public final class Via {
  /** The coupled model whose method this is. */
  public final int model;

  public final int method;
  public final @Nullable Via then;

  public Via(int model, int method, @Nullable Via then) {
    this.model = model;
    this.method = method;
    this.then = then;
  }

  /** The Z function of one coupling, if it has one. */
  public static @Nullable Via of(int coupled, Coupling coupling) {
    return coupling.via() == Coupling.NONE ? null : new Via(coupled, coupling.via(), null);
  }

  /** One chain followed by another, at a cost that is the length of the first. */
  public static @Nullable Via join(@Nullable Via first, @Nullable Via second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    Deque<Via> reversed = new ArrayDeque<>();
    for (Via step = first; step != null; step = step.then) {
      reversed.push(step);
    }
    Via joined = second;
    for (Via step : reversed) {
      joined = new Via(step.model, step.method, joined);
    }
    return joined;
  }
}
