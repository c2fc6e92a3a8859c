package org.flatdevs.parallel.internal.split;

import java.util.List;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.routing.Routes;

/**
 * A tree divided into parts.
 *
 * @param inputs where each input port of the root leads
 * @param lookaheads one for each part, if the engine is conservative
 */
public record Division(
    List<Part> parts, Outbound inputs, long cutRoutes, List<Lookaheads> lookaheads) {
  public static Division of(Tree tree, Clock clock, Options options) {
    Routes routes = Routes.of(tree);
    Influences graph = new Influences(tree.roster(), routes);
    Division plain =
        new Splitter(
                tree.roster(),
                routes,
                graph.owners,
                Partitioner.assign(tree, graph, options),
                options.partitions())
            .split();
    if (options.algorithm() != Algorithm.CONSERVATIVE) {
      return plain;
    }
    return new Division(
        plain.parts,
        plain.inputs,
        plain.cutRoutes,
        new LookaheadSearch(tree.roster(), clock, graph, plain.parts).all());
  }
}
