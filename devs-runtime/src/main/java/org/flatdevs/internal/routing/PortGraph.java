package org.flatdevs.internal.routing;

import java.util.List;
import org.flatdevs.internal.assembly.Expansion;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.type.Coupling;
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

  private final Roster roster;
  private final Expansion pairs;
  private final IndexTableBuilder tables = new IndexTableBuilder();

  PortGraph(Tree tree) {
    roster = tree.roster();
    pairs = new Expansion(tree);
    firstInput = roster.outputCount();
    firstEntry = firstInput + roster.inputCount();
    for (int model = 0; model < tree.size(); model++) {
      List<Coupling> couplings = tree.type(model).couplings();
      for (int row = 0; row < couplings.size(); row++) {
        add(model, couplings.get(row));
      }
    }
    indexTables = tables.build(edges, firstEntry, firstInput + roster.inputBase[1]);
  }

  int vertices() {
    return firstEntry + indexTables.entries();
  }

  private void add(int coupled, Coupling coupling) {
    pairs.expand(coupled, coupling);
    Via via = Via.of(coupled, coupling);
    if (coupling.isShared()) {
      addShared(coupling, via);
      return;
    }
    boolean indexed = coupling.from().portIndex() != null;
    int table = -1;
    for (int i = 0; i < pairs.to.size(); i++) {
      int source = source(coupling, pairs.from.get(i));
      int target = target(coupling, pairs.to.get(i));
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

  private void addShared(Coupling coupling, @Nullable Via via) {
    int table = tables.newTable();
    for (int i = 0; i < pairs.from.size(); i++) {
      tables.use(source(coupling, pairs.from.get(i)), table);
    }
    for (int i = 0; i < pairs.to.size(); i++) {
      tables.add(table, pairs.index.get(i), target(coupling, pairs.to.get(i)), via);
    }
  }

  private int source(Coupling coupling, int model) {
    return vertex(model, coupling.from().isOwn(), pairs.fromPort(coupling, model));
  }

  private int target(Coupling coupling, int model) {
    return vertex(model, !coupling.to().isOwn(), pairs.toPort(coupling, model));
  }

  private int vertex(int model, boolean input, int port) {
    return port + (input ? firstInput + roster.inputBase[model] : roster.outputBase[model]);
  }
}
