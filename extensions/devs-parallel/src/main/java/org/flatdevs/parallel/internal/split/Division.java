package org.flatdevs.parallel.internal.split;

import java.util.List;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.IndexedRoutes;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Structure;
import org.jspecify.annotations.Nullable;

/**
 * A tree divided into parts.
 *
 * @param inputs where each input port of the root leads
 * @param indexed the routes that carry an index, if there are any
 * @param directory where each input is, if such routes or the members of a population must find it
 * @param lookaheads one for each part, if the engine is conservative
 */
public record Division(
    List<Part> parts,
    Outbound inputs,
    long cutRoutes,
    @Nullable IndexedRoutes indexed,
    @Nullable InputDirectory directory,
    List<Lookaheads> lookaheads) {
  public static Division of(Structure tree, Clock clock, Options options) {
    Routes routes = tree.routes();
    Influences graph = new Influences(tree.modelList(), routes);
    int[] assignment = Partitioner.assign(tree, graph, options);
    Division plain =
        new Splitter(tree.modelList(), routes, graph.owners, assignment, options.partitions())
            .split();
    if (routes.indexed() != null || tree.modelList().members != null) {
      plain =
          new IndexedSplitter(tree.modelList(), routes.indexed(), graph, assignment).extend(plain);
    }
    if (options.algorithm() != Algorithm.CONSERVATIVE) {
      return plain;
    }
    return new Division(
        plain.parts,
        plain.inputs,
        plain.cutRoutes,
        plain.indexed,
        plain.directory,
        new LookaheadSearch(tree.modelList(), clock, graph, plain.parts).all());
  }
}
