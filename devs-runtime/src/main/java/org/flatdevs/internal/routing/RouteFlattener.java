package org.flatdevs.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.assembly.TreeLimits;
import org.flatdevs.internal.collect.Groups;
import org.flatdevs.internal.engine.IndexedRoutes;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Via;
import org.jspecify.annotations.Nullable;

/**
 * Removes the ports of coupled models from a {@link PortGraph}, leaving direct routes.
 *
 * <ol>
 *   <li>Visit each coupled port after all that it leads to. Drop its edges that reach no atomic
 *       model, and let an edge jump over a port that has only one way on.
 *   <li>Every port that can still be reached now branches. A depth-first walk from a source
 *       therefore costs no more than the routes that it finds, however deep the tree is.
 * </ol>
 */
public final class RouteFlattener {
  private final Tree tree;
  private final ModelList modelList;
  private final PortGraph graph;
  private final Edges edges;

  /** The inputs at which messages come from outside. */
  private final int[] entries;

  /** The live edges of vertex {@code v} are {@code order[start[v]]} up to {@code order[end[v]]}. */
  private final int[] start;

  private final int[] order;
  private final int[] end;

  /** How many routes lead on from a vertex. An atomic input or a relay has one, and no edges. */
  private final int[] reach;

  private final IntList stack = new IntList();
  private final List<@Nullable Via> stackVias = new ArrayList<>();

  private RouteFlattener(Tree tree, int[] entries) {
    this.tree = tree;
    this.entries = entries;
    modelList = tree.modelList();
    graph = new PortGraph(tree, entries.length);
    edges = graph.edges;
    Groups bySource = new Groups(edges.from, graph.vertices());
    start = bySource.start;
    order = bySource.items;
    end = Arrays.copyOf(start, graph.vertices());
    reach = new int[graph.vertices()];
  }

  public static Routes routesOf(Tree tree, int[] entries) {
    return new RouteFlattener(tree, entries).routes();
  }

  private Routes routes() {
    for (int relay = graph.relays.nextSetBit(0);
        relay >= 0;
        relay = graph.relays.nextSetBit(relay + 1)) {
      reach[relay] = 1;
    }
    // Inputs lead down the tree, and outputs lead up it or across to inputs.
    for (int model = tree.size() - 1; model >= 0; model--) {
      simplifyInputs(model);
    }
    for (int vertex = 0; vertex < graph.firstInput; vertex++) {
      simplify(vertex);
    }
    for (int vertex = graph.firstEntry; vertex < graph.vertices(); vertex++) {
      simplify(vertex);
    }
    IntList sources = rowSources();
    int[] rowStart = new int[sources.size() + 1];
    for (int row = 0; row < sources.size(); row++) {
      rowStart[row + 1] = sum(rowStart[row], sources.get(row) < 0 ? 0 : reach[sources.get(row)]);
    }
    int[] targets = new int[rowStart[sources.size()]];
    boolean hasIndices = edges.hasIndex() || !graph.relays.isEmpty() || takesIndexedInput();
    @Nullable Via[] vias = edges.hasVia() || hasIndices ? new Via[targets.length] : null;
    int[] indices = hasIndices ? new int[targets.length] : null;
    for (int row = 0; row < sources.size(); row++) {
      if (rowStart[row + 1] > rowStart[row]) {
        fillRow(sources.get(row), rowStart[row], targets, vias, indices);
      }
    }
    Routes all = new Routes(rowStart, targets, vias, graph.firstInput, graph.indexTables);
    return indices == null ? all : IndexedRows.separate(all, indices, graph);
  }

  private boolean takesIndexedInput() {
    for (int input : entries) {
      if (input >= 0 && isIndexed(input)) {
        return true;
      }
    }
    return false;
  }

  private boolean isIndexed(int input) {
    int model = modelList.ownerOfInput(input);
    return tree.type(model).inputs().isIndexed(input - modelList.inputBase[model]);
  }

  private void simplifyInputs(int model) {
    boolean atomic = tree.type(model).isAtomic();
    for (int input = modelList.inputBase[model]; input < modelList.inputBase[model + 1]; input++) {
      if (atomic) {
        reach[graph.firstInput + input] = 1;
      } else {
        simplify(graph.firstInput + input);
      }
    }
  }

  private void simplify(int vertex) {
    for (int position = start[vertex]; position < start[vertex + 1]; position++) {
      int edge = order[position];
      int target = edges.to.get(edge);
      if (reach[target] == 0) {
        continue;
      }
      if (end[target] - start[target] == 1) {
        int onward = order[start[target]];
        edges.to.set(edge, edges.to.get(onward));
        edges.setIndex(edge, edges.index(onward));
        Via via = Via.join(edges.via(edge), edges.via(onward));
        if (via != null) {
          edges.setVia(edge, via);
        }
      }
      order[end[vertex]++] = edge;
      reach[vertex] = sum(reach[vertex], reach[target]);
    }
  }

  /** The vertex that each row starts from, or -1 for a coupled model's output, which has none. */
  private IntList rowSources() {
    IntList sources =
        new IntList(graph.firstInput + entries.length + graph.vertices() - graph.firstEntry);
    for (int model = 0; model < tree.size(); model++) {
      boolean atomic = tree.type(model).isAtomic();
      for (int output = modelList.outputBase[model];
          output < modelList.outputBase[model + 1];
          output++) {
        sources.add(atomic ? output : -1);
      }
    }
    for (int input : entries) {
      sources.add(input < 0 ? -1 : graph.firstInput + input);
    }
    for (int vertex = graph.firstEntry; vertex < graph.vertices(); vertex++) {
      sources.add(vertex);
    }
    return sources;
  }

  private void fillRow(
      int source,
      int first,
      int[] targets,
      @Nullable Via @Nullable [] vias,
      int @Nullable [] indices) {
    int route = first;
    if (end[source] == start[source]) {
      // An entry that is itself the end of its route.
      targets[route] = targetAt(source);
      if (indices != null) {
        indices[route] =
            isIndexed(source - graph.firstInput) ? IndexedRoutes.SHIFTED : IndexedRoutes.PLAIN;
      }
      return;
    }
    pushEdgesOf(source, null);
    while (!stack.isEmpty()) {
      int edge = stack.removeLast();
      int vertex = edges.to.get(edge);
      Via soFar = edges.hasVia() ? stackVias.remove(stackVias.size() - 1) : null;
      if (end[vertex] > start[vertex]) {
        pushEdgesOf(vertex, soFar);
        continue;
      }
      if (vias != null) {
        vias[route] = soFar;
      }
      if (indices != null) {
        indices[route] = edges.index(edge);
      }
      targets[route++] = targetAt(vertex);
    }
  }

  private int targetAt(int vertex) {
    return graph.relays.get(vertex) ? ~graph.relayNumber(vertex) : vertex - graph.firstInput;
  }

  private void pushEdgesOf(int vertex, @Nullable Via soFar) {
    for (int position = end[vertex] - 1; position >= start[vertex]; position--) {
      stack.add(order[position]);
      if (edges.hasVia()) {
        stackVias.add(Via.join(soFar, edges.via(order[position])));
      }
    }
  }

  private static int sum(int routes, int more) {
    if (routes + more > TreeLimits.MAX_ROUTES) {
      throw TreeLimits.exceeded(TreeLimits.MAX_ROUTES, "routes");
    }
    return routes + more;
  }
}
