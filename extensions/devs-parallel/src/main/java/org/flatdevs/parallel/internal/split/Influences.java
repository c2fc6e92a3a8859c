package org.flatdevs.parallel.internal.split;

import java.util.Arrays;
import org.flatdevs.internal.engine.IndexTables;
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

  Influences(ModelList modelList, Routes routes) {
    models = modelList.size();
    owners = new int[modelList.inputCount()];
    for (int model = 0; model < models; model++) {
      Arrays.fill(owners, modelList.inputBase[model], modelList.inputBase[model + 1], model);
    }
    IndexTables tables = routes.indexTables();
    start = new int[models + tables.tableStart().length];
    IntList edges = new IntList();
    for (int model = 0; model < models; model++) {
      if (modelList.type(model).isAtomic()) {
        addRows(routes, modelList.outputBase[model], modelList.outputBase[model + 1], edges);
        for (int use = tables.firstTable(modelList.outputBase[model]);
            use < tables.firstTable(modelList.outputBase[model + 1]);
            use++) {
          edges.add(models + tables.portTables()[use]);
        }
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

  int size() {
    return start.length - 1;
  }

  private void addRows(Routes routes, int firstRow, int endRow, IntList edges) {
    for (int route = routes.start()[firstRow]; route < routes.start()[endRow]; route++) {
      edges.add(owners[routes.targets()[route]]);
    }
  }
}
