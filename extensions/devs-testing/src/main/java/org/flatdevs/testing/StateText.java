package org.flatdevs.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An object's contents as text, to tell whether two states are the same. Each object is read once,
 * and the text does not depend on the order of a hash table.
 */
final class StateText {
  /** A longer text keeps its two ends, and a hash stands for the whole. */
  private static final int LONGEST = 400;

  private static final String LEFT_OUT = "...";

  private static final class Node {
    final Contents contents;
    final int depth;
    String draft = LEFT_OUT;
    String text = LEFT_OUT;

    Node(Contents contents, int depth) {
      this.contents = contents;
      this.depth = depth;
    }
  }

  private final IdentityHashMap<Object, Node> nodes = new IdentityHashMap<>();
  private final Node root;

  /**
   * Words the objects from the deepest up. A reference that leads no deeper may close a cycle, so
   * it is left out of a draft, and then stands for that draft.
   */
  private StateText(Object value, Contents contents, Set<Object> opaque) {
    root = new Node(contents, 0);
    List<Node> found = new ArrayList<>(List.of(root));
    boolean isTree = true;
    for (int i = 0; i < found.size(); i++) {
      Node holder = found.get(i);
      for (Object part : holder.contents.parts()) {
        if (part == null || Contents.isPlain(part) || part == value || opaque.contains(part)) {
          continue;
        }
        if (nodes.containsKey(part)) {
          isTree = false;
        } else {
          Node node = new Node(Contents.of(part), holder.depth + 1);
          nodes.put(part, node);
          found.add(node);
        }
      }
    }
    Collections.reverse(found);
    found.forEach(node -> node.text = word(node));
    if (!isTree) {
      found.forEach(node -> node.draft = node.text);
      found.forEach(node -> node.text = word(node));
    }
  }

  static Map<String, String> fieldsOf(Object model) {
    StateText text = new StateText(model, Contents.fieldsOf(model), Set.of());
    return text.fields(text.root);
  }

  static String of(Object value) {
    return of(value, Set.of());
  }

  /** Leaves out the contents of some objects. */
  static String of(Object value, Set<Object> opaque) {
    if (opaque.contains(value)) {
      return LEFT_OUT;
    }
    return Contents.isPlain(value)
        ? shorten(Contents.plainText(value))
        : new StateText(value, Contents.of(value), opaque).root.text;
  }

  private String word(Node node) {
    if (!node.contents.name().isEmpty()) {
      return shorten(node.contents.name() + fields(node));
    }
    List<String> parts = new ArrayList<>();
    node.contents.parts().forEach(part -> parts.add(textOf(part, node)));
    if (node.contents.unordered()) {
      Collections.sort(parts);
    }
    return shorten(parts.toString());
  }

  private Map<String, String> fields(Node node) {
    Map<String, String> fields = new LinkedHashMap<>();
    IntStream.range(0, node.contents.fields().size())
        .forEach(
            i ->
                fields.merge(
                    node.contents.fields().get(i),
                    textOf(node.contents.parts().get(i), node),
                    (own, hidden) -> own + " over " + hidden));
    return fields;
  }

  private String textOf(@Nullable Object part, Node holder) {
    if (Contents.isPlain(part)) {
      return shorten(Contents.plainText(part));
    }
    Node node = nodes.get(part);
    return node == null ? LEFT_OUT : node.depth > holder.depth ? node.text : node.draft;
  }

  private static String shorten(String text) {
    if (text.length() <= LONGEST) {
      return text;
    }
    // FNV-1a. A change goes unseen only if two texts share all 64 bits.
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return text.substring(0, LONGEST / 3)
        + " ...#"
        + Long.toHexString(hash)
        + "... "
        + text.substring(text.length() - LONGEST / 3);
  }
}
