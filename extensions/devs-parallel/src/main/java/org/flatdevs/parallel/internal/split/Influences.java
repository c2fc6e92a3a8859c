package org.flatdevs.parallel.internal.split;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flatdevs.internal.engine.IndexTables;
import org.flatdevs.internal.engine.IndexedRoutes;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Routes;

/**
 * Who sends to whom, in compressed rows. The vertices are the models and then the index tables,
 * since n senders that share a table have n edges to it and not n² to its receivers.
 */
final class Influences {
  final int models;
  final int[] start;
  final int[] targets;

  /** The model that each input port belongs to. */
  final int[] owners;

  private final IndexTables tables;

  Influences(ModelList modelList, Routes routes) {
    models = modelList.size();
    owners = new int[modelList.inputCount()];
    for (int model = 0; model < models; model++) {
      Arrays.fill(owners, modelList.inputBase[model], modelList.inputBase[model + 1], model);
    }
    IndexedRoutes indexed = routes.indexed();
    tables = indexed == null ? routes.indexTables() : indexed.tables();
    start = new int[models + tables.tableStart().length];
    IntList edges = new IntList();
    for (int model = 0; model < models; model++) {
      if (modelList.type(model).isAtomic()) {
        addRows(routes, modelList.outputBase[model], modelList.outputBase[model + 1], edges);
        addTables(modelList.outputBase[model], modelList.outputBase[model + 1], edges);
      }
      start[model + 1] = edges.size();
    }
    for (int table = 0; models + table < size(); table++) {
      addRows(
          routes,
          tables.firstRow() + tables.tableStart()[table],
          tables.firstRow() + tables.tableStart()[table + 1],
          edges);
      start[models + table + 1] = edges.size();
    }
    targets = edges.toArray();
  }

  /** Counts the edges that lead from a partition's models straight to those of others. */
  long edgesLeaving(int partition, int[] assignment) {
    return IntStream.range(0, models)
        .filter(model -> assignment[model] == partition)
        .flatMap(model -> Arrays.stream(targets, start[model], start[model + 1]))
        .filter(target -> target < models && assignment[target] != partition)
        .count();
  }

  int size() {
    return start.length - 1;
  }

  private void addRows(Routes routes, int firstRow, int endRow, IntList edges) {
    IndexedRoutes indexed = routes.indexed();
    if (indexed != null) {
      addRoutes(indexed.targets(), indexed.start()[firstRow], indexed.start()[endRow], edges);
    }
    if (indexed == null || firstRow < tables.firstRow()) {
      addRoutes(routes.targets(), routes.start()[firstRow], routes.start()[endRow], edges);
    }
  }

  private void addRoutes(int[] ends, int first, int end, IntList edges) {
    for (int route = first; route < end; route++) {
      if (ends[route] >= 0) {
        edges.add(owners[ends[route]]);
      } else {
        addTables(~ends[route], ~ends[route] + 1, edges);
      }
    }
  }

  private void addTables(int firstPort, int endPort, IntList edges) {
    for (int use = tables.firstTable(firstPort); use < tables.firstTable(endPort); use++) {
      edges.add(models + tables.portTables()[use]);
    }
  }
}
