package org.flatdevs.parallel.internal.split;

import java.util.List;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Structure;

/**
 * A tree divided into parts.
 *
 * @param inputs where each input port of the root leads
 * @param lookaheads one for each part, if the engine is conservative
 */
public record Division(
    List<Part> parts, Outbound inputs, long cutRoutes, List<Lookaheads> lookaheads) {
  public static Division of(Structure tree, Clock clock, Options options) {
    Routes routes = tree.routes();
    Influences graph = new Influences(tree.modelList(), routes);
    Division plain =
        new Splitter(
                tree.modelList(),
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
        new LookaheadSearch(tree.modelList(), clock, graph, plain.parts).all());
  }
}
