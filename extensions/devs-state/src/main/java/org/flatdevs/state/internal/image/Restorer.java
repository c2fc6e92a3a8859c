package org.flatdevs.state.internal.image;

import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flatdevs.state.internal.copy.CopyStrategy;

/**
 * Gives objects their saved parts, in an order in which that is safe. Plain objects and arrays go
 * first. Containers follow, innermost first, since they hash their contents. Sorted ones go last,
 * since a comparator may read anything.
 */
public final class Restorer {
  private static final Set<String> WARNED_OF = ConcurrentHashMap.newKeySet();

  private Restorer() {}

  public static void restore(List<Node> nodes) {
    boolean hasContainers = false;
    for (Node node : nodes) {
      if (node.strategy().kind == CopyStrategy.Kind.MUTABLE) {
        node.strategy().restore(node.object(), node.parts());
      } else {
        hasContainers |= node.strategy().canChange();
      }
    }
    if (!hasContainers) {
      return;
    }
    List<Node> refilled = new ArrayList<>(2);
    refill(nodes, CopyStrategy.Kind.CONTAINER, refilled);
    refill(nodes, CopyStrategy.Kind.SORTED, refilled);
    // A key's hash may rest on a container that was refilled after its own.
    refilled.removeIf(
        node ->
            node.object() instanceof List<?>
                || node.object() instanceof Deque<?>
                || isRestored(node));
    refilled.forEach(node -> node.strategy().restore(node.object(), node.parts()));
    refilled.stream().filter(node -> !isRestored(node)).forEach(Restorer::warnOfOrder);
  }

  /** A container that has not changed is left alone, since another thread may be reading it. */
  private static void refill(List<Node> nodes, CopyStrategy.Kind kind, List<Node> refilled) {
    for (int position = nodes.size() - 1; position >= 0; position--) {
      Node node = nodes.get(position);
      if (node.strategy().kind == kind && !isRestored(node)) {
        node.strategy().restore(node.object(), node.parts());
        refilled.add(node);
      }
    }
  }

  private static boolean isRestored(Node node) {
    return node.strategy().holds(node.object(), node.parts());
  }

  /** Refusing it would refuse the many models that never iterate such a container. */
  private static void warnOfOrder(Node node) {
    if (node.strategy().partsOf(node.object()).length != node.parts().length) {
      throw new CopyRefused(node, "some of its keys have become equal.");
    }
    if (node.object() instanceof IdentityHashMap<?, ?>) {
      // Its order differs from one run to the next in any case.
      return;
    }
    Node holder = node.holder();
    String place =
        "The "
            + node.object().getClass().getSimpleName()
            + (holder == null
                ? ""
                : " in the field "
                    + node.path()
                    + " of a "
                    + node.root().object().getClass().getSimpleName());
    if (WARNED_OF.add(place)) {
      System.getLogger("org.flatdevs.state")
          .log(
              System.Logger.Level.WARNING,
              place
                  + " has its contents back, but in another order. If the model iterates it, the"
                  + " results may differ: use a linked or sorted one.");
    }
  }
}
