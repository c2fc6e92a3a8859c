package org.flatdevs.parallel.internal.split;

import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.IndexedRoutes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Structure;
import org.jspecify.annotations.Nullable;

/**
 * A tree divided into parts.
 *
 * @param models those that the numbers in its routes stand for
 * @param inputs where each input port of the root leads
 * @param indexed the routes that carry an index, if there are any
 * @param directory where each input is, if such routes or the members of a population must find it
 * @param lookaheads one for each part, if the engine is conservative
 */
public record Division(
    ModelList models,
    List<Part> parts,
    Outbound inputs,
    long cutRoutes,
    @Nullable IndexedRoutes indexed,
    @Nullable InputDirectory directory,
    List<Lookaheads> lookaheads) {

  public static Division of(Structure tree, Clock clock, Options options) {
    Routes routes = tree.routes();
    Influences graph = new Influences(tree.modelList(), routes);
    Division plain =
        of(
            tree.modelList(),
            routes,
            graph,
            Partitioner.assign(tree, graph, options),
            options.partitions());
    if (options.algorithm() != Algorithm.CONSERVATIVE) {
      return plain;
    }
    return new Division(
        plain.models,
        plain.parts,
        plain.inputs,
        plain.cutRoutes,
        plain.indexed,
        plain.directory,
        new LookaheadSearch(tree.modelList(), clock, graph).all(plain.parts));
  }

  static Division of(
      ModelList models, Routes routes, Influences graph, int[] assignment, int partitions) {
    Division plain = new Splitter(models, routes, graph.owners, assignment, partitions).split();
    return routes.indexed() == null && models.members == null
        ? plain
        : new IndexedSplitter(models, routes.indexed(), graph, assignment).extend(plain);
  }

  /**
   * What a caller keeps once its nodes have their parts: the routes of its own mail, if it has any.
   */
  public Division keptByCaller(List<int[]> ids, long cut) {
    boolean sends = models.members != null || models.type(Structure.ROOT).inputs().size() > 0;
    return new Division(
        models,
        IntStream.range(0, ids.size())
            .mapToObj(number -> Part.elsewhere(number, ids.get(number)))
            .toList(),
        inputs,
        cut,
        sends ? indexed : null,
        sends ? directory : null,
        List.of());
  }
}
