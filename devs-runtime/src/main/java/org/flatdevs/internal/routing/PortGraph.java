package org.flatdevs.internal.routing;

import org.flatdevs.internal.assembly.Expansion;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.IndexTables;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.internal.type.Coupling;
import org.flatdevs.internal.type.Endpoint;
import org.jspecify.annotations.Nullable;

/**
 * Every coupling of every level as an edge between ports. The vertices are the tree's output ports,
 * then its input ports, then the entries of its index tables.
 */
final class PortGraph {
  final Edges edges = new Edges();
  final IndexTables indexTables;
  final int firstInput;
  final int firstEntry;

  private final ModelList modelList;
  private final Expansion pairs;
  private final IndexTableBuilder tables = new IndexTableBuilder();

  private final End sources = new End();
  private final End targets = new End();

  PortGraph(Tree tree) {
    modelList = tree.modelList();
    pairs = new Expansion(tree);
    firstInput = modelList.outputCount();
    firstEntry = firstInput + modelList.inputCount();
    for (int model = 0; model < tree.size(); model++) {
      if (!tree.type(model).isAtomic()) {
        for (Coupling coupling : tree.type(model).couplings()) {
          add(model, coupling);
        }
      }
    }
    indexTables = tables.build(edges, firstEntry, firstInput + modelList.inputBase[1]);
  }

  int vertices() {
    return firstEntry + indexTables.entries();
  }

  private void add(int coupled, Coupling coupling) {
    pairs.expand(coupled, coupling);
    sources.point(coupling.from(), coupling.from().isOwn());
    targets.point(coupling.to(), !coupling.to().isOwn());
    Via via = coupling.viaIn(coupled);
    if (coupling.isShared()) {
      addShared(via);
      return;
    }
    boolean indexed = coupling.from().portIndex() != null;
    int table = -1;
    for (int i = 0; i < pairs.to.size(); i++) {
      int source = sources.vertex(pairs.from.get(i));
      int target = targets.vertex(pairs.to.get(i));
      if (!indexed) {
        edges.add(source, target, via);
        continue;
      }
      if (i == 0 || pairs.from.get(i) != pairs.from.get(i - 1)) {
        table = tables.tableOf(source, pairs.index.get(i));
      }
      tables.add(table, pairs.index.get(i), target, via);
    }
  }

  private void addShared(@Nullable Via via) {
    int table = tables.newTable();
    for (int i = 0; i < pairs.from.size(); i++) {
      tables.use(sources.vertex(pairs.from.get(i)), table);
    }
    for (int i = 0; i < pairs.to.size(); i++) {
      tables.add(table, pairs.index.get(i), targets.vertex(pairs.to.get(i)), via);
    }
  }

  /**
   * Numbers the ports at one end of a coupling, looking the name up once for each run of a type.
   */
  private final class End {
    private String name = "";
    private boolean input;
    private int type;
    private int port;

    void point(Endpoint endpoint, boolean input) {
      this.name = endpoint.port();
      this.input = input;
      type = -1;
    }

    int vertex(int model) {
      if (modelList.typeNumbers[model] != type) {
        type = modelList.typeNumbers[model];
        port =
            (input ? modelList.types[type].inputs() : modelList.types[type].outputs()).find(name);
      }
      return port + (input ? firstInput + modelList.inputBase[model] : modelList.outputBase[model]);
    }
  }
}
