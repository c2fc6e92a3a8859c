package org.flatdevs.tools.internal.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.flatdevs.tools.internal.value.Mistake;

/** Walks and searches the tree of a simulation. */
public final class Nodes {
  private Nodes() {}

  /** Visits every model in canonical order, with no recursion. */
  public static void walk(ModelNode root, Consumer<ModelNode> visitor) {
    Deque<Iterator<ModelNode>> open = new ArrayDeque<>(List.of(List.of(root).iterator()));
    while (!open.isEmpty()) {
      if (open.element().hasNext()) {
        ModelNode node = open.element().next();
        visitor.accept(node);
        open.push(node.children().iterator());
      } else {
        open.pop();
      }
    }
  }

  /**
   * The ids of the models that some patterns match, and of all that they hold. A * is any index or
   * any part of a name.
   */
  public static BitSet matching(ModelNode root, List<String> patterns) {
    List<Pattern> compiled = patterns.stream().map(Nodes::compile).toList();
    BitSet ids = new BitSet();
    BitSet matched = new BitSet();
    walk(
        root,
        node -> {
          String path = node.path();
          for (int i = 0; i < compiled.size(); i++) {
            if (compiled.get(i).matcher(path).lookingAt()) {
              matched.set(i);
              ids.set(node.id());
            }
          }
        });
    int unmatched = matched.nextClearBit(0);
    if (unmatched < patterns.size()) {
      throw new Mistake(
          "No model has the path "
              + Mistake.quote(patterns.get(unmatched))
              + ". The root holds: "
              + Mistake.list(root.children().stream().map(ModelNode::name).toList())
              + ".");
    }
    return ids;
  }

  private static Pattern compile(String pattern) {
    return Pattern.compile(
        Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(joining("[^.\\[\\]]*"))
            + "(?:$|[.\\[])");
  }

  /** The root's path is empty, so it goes by its type. */
  public static String label(ModelNode node) {
    return node.id() == 0 ? node.type().getSimpleName() : node.path();
  }
}
