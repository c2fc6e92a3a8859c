package org.flatdevs.tools.internal.model;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.IntStream;
import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;
import org.flatdevs.cells.CellListener;
import org.flatdevs.cells.CellSpace;

/**
 * Finds the cell spaces of a tree. The tools show a space's cells, and never the tiles that hold
 * them.
 */
public final class CellSpaces {
  private CellSpaces() {}

  public static boolean isSpace(ModelNode node) {
    return node.type() == CellSpace.class;
  }

  public static boolean isTile(ModelNode node) {
    return node.type().getPackageName().equals(CellSpace.class.getPackageName()) && !isSpace(node);
  }

  /** The model of a node that {@link #isSpace}. */
  @SuppressWarnings("unchecked") // The tools only read states.
  public static CellSpace<Object, ?> at(ModelNode node) {
    return (CellSpace<Object, ?>) node.model();
  }

  /** Tells a listener what the cells of a tile did in the transition that it has just made. */
  public static void replay(
      Cycle cycle, ModelNode tile, TransitionKind kind, CellListener<Object> listener) {
    at(tile.parent().orElseThrow()).traceTo(listener).transition(cycle, tile, kind);
  }

  /**
   * Follows every cell of a node. A space that stays on a cluster's node is fetched for each round.
   */
  public static TraceListener traceTo(ModelNode space, CellListener<Object> listener) {
    if (!States.isRemote(space)) {
      return at(space).traceTo(listener);
    }
    return new TraceListener() {
      @Override
      public void transition(Cycle cycle, ModelNode model, TransitionKind kind) {
        if (isTile(model) && model.parent().orElseThrow().equals(space)) {
          replay(cycle, model, kind, listener);
        }
      }

      @Override
      public boolean readsState() {
        return true;
      }
    };
  }

  /** Such as {@code 60 by 40 cells}. */
  public static String shapeOf(CellSpace<?, ?> space) {
    return space
        .grid()
        .map(
            grid ->
                IntStream.range(0, grid.rank())
                    .mapToObj(
                        dimension -> String.format(Locale.ROOT, "%,d", grid.length(dimension)))
                    .collect(joining(" by ", "", grid.isWrapped() ? " cells, wrapped" : " cells")))
        .orElseGet(() -> String.format(Locale.ROOT, "a graph of %,d cells", space.cells().size()));
  }
}
