package org.flatdevs.internal.hierarchical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.type.Endpoint;
import org.flatdevs.internal.type.Index;
import org.jspecify.annotations.Nullable;

/**
 * The components of one coupled model, found from their names alone, such as {@code cells[2][5]}.
 */
final class Components {
  /** A list of further elements, or a model. An element that is absent or empty is left out. */
  static final class Element {
    final SortedMap<Long, Element> inner = new TreeMap<>();
    int model = -1;
  }

  private final Map<String, Element> byName = new HashMap<>();

  Components(Tree tree, int coupled) {
    for (int child : tree.layout().children(coupled).toArray()) {
      String[] words = tree.layout().name(child).replace("]", "").split("\\[", -1);
      Element element = byName.computeIfAbsent(words[0], name -> new Element());
      for (int rank = 1; rank < words.length; rank++) {
        element = element.inner.computeIfAbsent(Long.valueOf(words[rank]), index -> new Element());
      }
      element.model = child;
    }
    byName.computeIfAbsent("", own -> new Element()).model = coupled;
  }

  /** Hears of a model that an endpoint names, with the values that its variables then have. */
  interface Match {
    void accept(int model, Map<Integer, Long> values);
  }

  /** Finds each model that fits an endpoint, given the values of some variables. */
  void match(Endpoint end, Map<Integer, Long> values, Match found) {
    match(byName.get(end.name()), end.indices(), values, found);
  }

  private static void match(
      @Nullable Element element, List<Index> indices, Map<Integer, Long> values, Match found) {
    if (element == null) {
      return;
    }
    if (indices.isEmpty()) {
      found.accept(element.model, values);
      return;
    }
    Index index = indices.get(0);
    List<Index> rest = indices.subList(1, indices.size());
    if (index.isConstant() || values.containsKey(index.variable())) {
      match(element.inner.get(valueOf(index, values)), rest, values, found);
      return;
    }
    element.inner.forEach(
        (position, inner) -> {
          Map<Integer, Long> more = new HashMap<>(values);
          if (index.isVariable()) {
            more.put(index.variable(), position - index.offset());
          }
          match(inner, rest, more, found);
        });
  }

  static long valueOf(Index index, Map<Integer, Long> values) {
    return values.getOrDefault(index.variable(), 0L) + index.offset();
  }
}
