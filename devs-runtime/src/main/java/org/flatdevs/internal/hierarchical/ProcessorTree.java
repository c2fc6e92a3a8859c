package org.flatdevs.internal.hierarchical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flatdevs.AssemblyException;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.hierarchical.Influence.Target;
import org.flatdevs.internal.type.Coupling;
import org.flatdevs.internal.type.Index;

/**
 * Builds a processor for each model, and gives each coordinator the couplings of its level. It
 * works those out in a plain way of its own, since this engine is the check on the others.
 */
final class ProcessorTree {
  /** The protocol recurses once for each level, up the tree and down again. */
  private static final int MAX_DEPTH = 1000;

  private final Tree tree;
  private final Processor[] processors;

  private ProcessorTree(Tree tree) {
    this.tree = tree;
    processors = new Processor[tree.size()];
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
    Components components = new Components(tree, coordinator.model);
    for (Coupling coupling : tree.type(coordinator.model).couplings()) {
      Map<Integer, Map<Integer, List<Target>>> rowBySender = new LinkedHashMap<>();
      if (coupling.isShared()) {
        Map<Integer, List<Target>> row = new HashMap<>();
        addTargets(coordinator, components, coupling, -1, Map.of(), row);
        components.match(
            coupling.from(), Map.of(), (sender, values) -> rowBySender.put(sender, row));
      } else {
        for (Map<Integer, Long> link : linksOf(coordinator.model, coupling)) {
          components.match(
              coupling.from(),
              link,
              (sender, values) ->
                  addTargets(
                      coordinator,
                      components,
                      coupling,
                      sender,
                      values,
                      rowBySender.computeIfAbsent(sender, first -> new HashMap<>(2))));
        }
      }
      rowBySender.forEach(
          (sender, row) -> {
            String port = coupling.from().port();
            Influence influence =
                coupling.from().isOwn()
                    ? coordinator.inputs[tree.type(sender).inputs().find(port)]
                    : processors[sender].outputs[tree.type(sender).outputs().find(port)];
            if (!row.isEmpty()) {
              influence.rows.add(row);
            }
          });
    }
  }

  /**
   * The values of the variables for each link. A coupling with no links method has one link, which
   * binds none.
   */
  private List<Map<Integer, Long>> linksOf(int coupled, Coupling coupling) {
    if (coupling.links() == Coupling.NONE) {
      return List.of(Map.of());
    }
    List<Map<Integer, Long>> links = new ArrayList<>();
    tree.forEachLink(
        coupled,
        coupling.links(),
        link ->
            links.add(
                IntStream.range(0, link.length)
                    .boxed()
                    .collect(
                        Collectors.toMap(
                            variable -> variable, variable -> (long) link[variable]))));
    return links;
  }

  private void addTargets(
      Coordinator coordinator,
      Components components,
      Coupling coupling,
      int sender,
      Map<Integer, Long> bound,
      Map<Integer, List<Target>> row) {
    Index pattern = coupling.from().portIndex();
    boolean isForEveryIndex = pattern == null || pattern.isStar();
    components.match(
        coupling.to(),
        bound,
        (receiver, values) -> {
          long index =
              pattern == null || isForEveryIndex
                  ? Routes.EVERY_INDEX
                  : Components.valueOf(pattern, values);
          if ((receiver != sender || coupling.isAddressed())
              && (isForEveryIndex || (index >= 0 && index <= Integer.MAX_VALUE))) {
            PortList ports =
                coupling.to().isOwn()
                    ? tree.type(receiver).outputs()
                    : tree.type(receiver).inputs();
            row.computeIfAbsent((int) index, first -> new ArrayList<>(1))
                .add(
                    new Target(
                        processors[receiver],
                        ports.find(coupling.to().port()),
                        coupling.viaIn(coordinator.model)));
          }
        });
  }
}
