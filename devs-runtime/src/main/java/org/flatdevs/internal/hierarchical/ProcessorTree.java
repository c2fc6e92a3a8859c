package org.flatdevs.internal.hierarchical;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.AssemblyException;
import org.flatdevs.internal.assembly.Expansion;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.internal.hierarchical.Influence.Target;
import org.flatdevs.internal.type.Coupling;

/** Builds a processor for each model, and gives each coordinator the couplings of its level. */
final class ProcessorTree {
  /** The protocol recurses once for each level, up the tree and down again. */
  private static final int MAX_DEPTH = 1000;

  private final Tree tree;
  private final Processor[] processors;
  private final Expansion pairs;

  private ProcessorTree(Tree tree) {
    this.tree = tree;
    processors = new Processor[tree.size()];
    pairs = new Expansion(tree);
  }

  static Processor build(RootCoordinator root, Tree tree) {
    ProcessorTree builder = new ProcessorTree(tree);
    builder.createProcessors(root);
    for (Processor processor : builder.processors) {
      if (processor instanceof Coordinator coordinator) {
        builder.connect(coordinator);
      }
    }
    return builder.processors[Tree.ROOT];
  }

  private void createProcessors(RootCoordinator root) {
    int[] depths = new int[tree.size()];
    for (int model = 0; model < tree.size(); model++) {
      Coordinator parent = null;
      if (model != Tree.ROOT) {
        parent = (Coordinator) processors[tree.layout().parent(model)];
        depths[model] = depths[parent.model] + 1;
      }
      if (depths[model] > MAX_DEPTH) {
        throw new AssemblyException(
            "Engine.hierarchical() takes trees up to "
                + MAX_DEPTH
                + " levels deep, and this one is deeper. Engine.flat() has no such limit.");
      }
      processors[model] =
          tree.type(model).isAtomic()
              ? new AtomicSimulator(root, model, parent)
              : new Coordinator(root, model, parent);
    }
  }

  private void connect(Coordinator coordinator) {
    IntList children = tree.layout().childrenByPriority(coordinator.model);
    for (int rank = 0; rank < children.size(); rank++) {
      processors[children.get(rank)].rank = rank;
      coordinator.children.add(processors[children.get(rank)]);
    }
    for (Coupling coupling : tree.type(coordinator.model).couplings()) {
      connect(coordinator, coupling);
    }
  }

  private void connect(Coordinator coordinator, Coupling coupling) {
    pairs.expand(coordinator.model, coupling);
    Via via = coupling.viaIn(coordinator.model);
    Map<Integer, List<Target>> shared = new HashMap<>();
    Map<Integer, Map<Integer, List<Target>>> rowBySender = new HashMap<>();
    for (int i = 0; i < pairs.from.size(); i++) {
      int sender = pairs.from.get(i);
      if (!rowBySender.containsKey(sender)) {
        Map<Integer, List<Target>> row = coupling.isShared() ? shared : new HashMap<>(2);
        rowBySender.put(sender, row);
        Influence[] ports =
            coupling.from().isOwn() ? coordinator.inputs : processors[sender].outputs;
        ports[pairs.fromPort(coupling, sender)].rows.add(row);
      }
    }
    for (int i = 0; i < pairs.to.size(); i++) {
      int receiver = pairs.to.get(i);
      Map<Integer, List<Target>> row =
          coupling.isShared() ? shared : requireNonNull(rowBySender.get(pairs.from.get(i)));
      row.computeIfAbsent(pairs.index.get(i), index -> new ArrayList<>(1))
          .add(new Target(processors[receiver], pairs.toPort(coupling, receiver), via));
    }
  }
}
