package org.flatdevs.tools.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.blocks.Block;
import org.flatdevs.blocks.Figures;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * The figures that some blocks keep themselves, pooled. What they had at the last cut is taken off.
 */
final class BlockMeter implements Meter {
  private final Simulation<?> simulation;

  /** The path of the blocks, and the one figure that is wanted or an empty text. */
  private final String owner;

  private final String wanted;
  private final Map<ModelNode, Figures> earlier = new LinkedHashMap<>();

  /** Those of the blocks that have retired since the last cut. */
  private final List<Figures> gathered = new ArrayList<>();

  private BlockMeter(Simulation<?> simulation, String path) {
    this.simulation = simulation;
    PathMatches matches = new PathMatches(simulation, path);
    wanted = matches.rest;
    owner = path.substring(0, path.length() - wanted.length()).replaceFirst("\\.$", "");
    matches.follow(
        node -> {
          if (!Block.class.isAssignableFrom(node.type())) {
            throw new Mistake(
                Mistake.quote(path)
                    + " names no block. "
                    + Nodes.label(node)
                    + " holds: "
                    + Mistake.list(
                        Nodes.childrenAndKinds(node).stream().map(ModelNode::name).toList())
                    + ".");
          }
          return node;
        },
        (node, same) -> earlier.put(node, figuresOf(node)),
        node -> gather(figuresOf(node).since(requireNonNull(earlier.remove(node)))));
  }

  static <M> Measure<M> measure(String path) {
    return new Measure<>(
        path,
        List.of(),
        name ->
            name.equals(path)
                || (name.startsWith(path + ".")
                    && name.substring(path.length() + 1).matches("\\w+")),
        Double.NaN,
        simulation -> new BlockMeter(simulation, path));
  }

  private Figures figuresOf(ModelNode node) {
    Figures figures = ((Block) node.model()).figures(simulation);
    if (!wanted.isEmpty() && !figures.names().contains(wanted)) {
      throw new Mistake(
          Mistake.quote(wanted)
              + " is not a figure of "
              + node
              + ". The choices are: "
              + String.join(", ", figures.names())
              + ".");
    }
    return figures;
  }

  private void gather(Figures stretch) {
    gathered.add(gathered.isEmpty() ? stretch : gathered.remove(0).plus(stretch));
  }

  @Override
  public void cut(double end, ObjDoubleConsumer<String> figures) {
    earlier.replaceAll(
        (node, before) -> {
          Figures now = figuresOf(node);
          gather(now.since(before));
          return now;
        });
    for (Figures all : gathered) {
      for (String name : wanted.isEmpty() ? all.names() : List.of(wanted)) {
        figures.accept(owner.isEmpty() ? name : owner + "." + name, all.get(name));
      }
    }
    gathered.clear();
  }
}
