package org.flatdevs.internal.routing;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.internal.assembly.TreeLimits;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.Via;
import org.jspecify.annotations.Nullable;

/** A growing list of edges. Few have a Z function, so that column ends at the last that does. */
final class Edges {
  final IntList from = new IntList();
  final IntList to = new IntList();
  private final List<@Nullable Via> vias = new ArrayList<>();

  void add(int source, int target, @Nullable Via via) {
    if (to.size() == TreeLimits.MAX_ROUTES) {
      throw TreeLimits.exceeded(TreeLimits.MAX_ROUTES, "routes");
    }
    from.add(source);
    to.add(target);
    if (via != null) {
      setVia(to.size() - 1, via);
    }
  }

  @Nullable Via via(int edge) {
    return edge < vias.size() ? vias.get(edge) : null;
  }

  void setVia(int edge, Via via) {
    while (vias.size() <= edge) {
      vias.add(null);
    }
    vias.set(edge, via);
  }

  boolean hasVia() {
    return !vias.isEmpty();
  }
}
