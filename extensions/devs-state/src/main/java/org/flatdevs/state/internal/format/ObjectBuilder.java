package org.flatdevs.state.internal.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.copy.Values;
import org.flatdevs.state.internal.image.CopyRefused;
import org.flatdevs.state.internal.image.Immutables;
import org.flatdevs.state.internal.image.Node;
import org.flatdevs.state.internal.image.Restorer;
import org.jspecify.annotations.Nullable;

/**
 * Turns stored nodes into objects, in three steps.
 *
 * <ol>
 *   <li>Each object that can change is its home, or is made empty. So cycles through those need no
 *       care.
 *   <li>Each immutable object is made after its parts. Those are filled first where that is
 *       possible, since a record's constructor may check or copy them, and a set hashes them.
 *   <li>Every object that can change is restored, exactly as after a rollback.
 * </ol>
 */
final class ObjectBuilder {
  private final StoredImage stored;

  /** The node of each object that can change. It is made when a constructor first copies one. */
  private @Nullable IdentityHashMap<Object, StoredNode> nodeOf;

  ObjectBuilder(StoredImage stored) {
    this.stored = stored;
  }

  List<@Nullable Object> build() {
    for (StoredNode node : stored.nodes) {
      if (node.isKept && node.home == null) {
        throw new Mismatch(
            node,
            "no longer holds what it did, which was a lambda or the like and cannot be made again");
      }
      if (node.isKept || (node.strategy.canChange() && node.home != null)) {
        node.object = node.home;
      } else if (node.strategy.canChange() && node.strategy.kind != CopyStrategy.Kind.SORTED) {
        node.object = node.strategy.create(node.details, node.parts);
      }
    }
    for (StoredNode node : stored.nodes) {
      if (node.object == null) {
        visit(node);
      }
    }
    for (StoredNode node : stored.nodes) {
      if (node.object == null) {
        makeWithItsParts(node);
      }
    }
    restoreAll();
    return Stream.of(stored.roots)
        .map(root -> root instanceof StoredNode node ? node.object : root)
        .toList();
  }

  /**
   * Goes depth first through all that a node leads to, and makes and fills what it can on the way
   * back.
   */
  private void visit(StoredNode start) {
    Deque<StoredNode> path = new ArrayDeque<>();
    IntList nextParts = new IntList(4);
    for (StoredNode entered = start; entered != null || !path.isEmpty(); ) {
      if (entered != null && !entered.isVisited) {
        entered.isVisited = true;
        path.push(entered);
        nextParts.add(0);
      }
      entered = null;
      if (!path.isEmpty()) {
        StoredNode node = path.element();
        int part = nextParts.removeLast();
        if (part < node.parts.length) {
          nextParts.add(part + 1);
          entered = node.parts[part] instanceof StoredNode inner ? inner : null;
        } else {
          leave(path.pop());
        }
      }
    }
  }

  private void leave(StoredNode node) {
    if (node.object == null && firstMissing(node, false) == null) {
      make(node);
    }
    Object object = node.object;
    if (object != null
        && node.strategy.canChange()
        && (node.strategy instanceof FieldStrategy || firstMissing(node, true) == null)) {
      fillEarly(node, object);
    }
  }

  /**
   * In a cycle, a key or a comparator may read what is not yet there. The last step fills it again.
   */
  private static void fillEarly(StoredNode node, Object object) {
    @Nullable Object[] parts = node.resolvedParts();
    if (node.strategy instanceof FieldStrategy fields && node.home == null) {
      fields.setFinalFields(object, parts);
    }
    try {
      node.strategy.restore(object, parts);
    } catch (RuntimeException tooEarly) {
      // If it is more than that, the last step meets it again.
    }
  }

  /**
   * The first node that has no object yet, among all the parts or among those that making this one
   * needs.
   */
  private static @Nullable StoredNode firstMissing(StoredNode node, boolean amongAll) {
    for (int part = 0;
        part < node.parts.length && (amongAll || node.strategy.isFixed(part));
        part++) {
      if (node.parts[part] instanceof StoredNode inner && inner.object == null) {
        return inner;
      }
    }
    return null;
  }

  /** Makes an object that a cycle held up, after the others that it needs. */
  private void makeWithItsParts(StoredNode start) {
    Deque<StoredNode> waiting = new ArrayDeque<>(List.of(start));
    Set<StoredNode> expanded = new HashSet<>();
    while (!waiting.isEmpty()) {
      StoredNode node = waiting.element();
      if (node.object == null && expanded.add(node)) {
        for (int part = 0; part < node.parts.length && node.strategy.isFixed(part); part++) {
          if (node.parts[part] instanceof StoredNode inner && inner.object == null) {
            waiting.push(inner);
          }
        }
      } else if (waiting.pop().object == null) {
        ByteReader.require(firstMissing(node, false) == null, "an immutable object holds itself");
        make(node);
      }
    }
  }

  private void make(StoredNode node) {
    @Nullable Object[] parts = node.resolvedParts();
    if (node.home != null && isHomeFor(node, node.home, parts)) {
      node.object = node.home;
    } else {
      Object made = node.strategy.create(node.details, parts);
      if (made instanceof Record && !node.strategy.holds(made, parts)) {
        adoptCopies(made, parts, node.strategy.partsOf(made));
      }
      node.object = made;
      if (nodeOf != null) {
        nodeOf.put(made, node);
      }
    }
  }

  /** An immutable home serves if it holds the same. */
  private static boolean isHomeFor(StoredNode node, Object home, @Nullable Object[] parts) {
    if (node.strategy.isUnordered()) {
      return home.equals(node.strategy.create(node.details, parts))
          && (!(home instanceof Map<?, ?> map)
              || IntStream.range(0, parts.length / 2)
                  .allMatch(entry -> isSame(map.get(parts[2 * entry]), parts[2 * entry + 1])))
          && Stream.of(node.parts)
              .noneMatch(
                  part ->
                      part instanceof StoredNode inner
                          && inner.strategy.canChange()
                          && inner.home == null);
    }
    @Nullable Object[] own = node.strategy.partsOf(home);
    return own.length == parts.length
        && IntStream.range(0, own.length).allMatch(part -> isSame(own[part], parts[part]));
  }

  private static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return one == other
        || (one != null && !CopyStrategies.isObject(one) && Values.areEqual(one, other));
  }

  /**
   * Where a record's constructor copied a component, the copy becomes that component's object for
   * everyone.
   */
  private void adoptCopies(Object record, @Nullable Object[] given, @Nullable Object[] held) {
    for (int part = 0; part < given.length; part++) {
      Object one = given[part];
      Object other = held[part];
      if (one != other
          && (one == null || other == null || !Immutables.areAlike(one, other, this::adopt))) {
        throw new IllegalArgumentException(
            "the constructor of the record "
                + record.getClass().getName()
                + " does not give the same record from its components. If it is in a cycle of"
                + " references, use a plain class there.");
      }
    }
  }

  private boolean adopt(Object given, Object copy) {
    if (nodeOf == null) {
      nodeOf = new IdentityHashMap<>();
      for (StoredNode node : stored.nodes) {
        if (node.object != null) {
          nodeOf.put(node.object, node);
        }
      }
    }
    StoredNode node = nodeOf.get(given);
    if (node == null) {
      return false;
    }
    node.object = copy;
    nodeOf.put(copy, node);
    return true;
  }

  private void restoreAll() {

    List<Node> nodes = new ArrayList<>(stored.nodes.length);
    for (StoredNode node : stored.nodes) {
      Node whole =
          new Node(
              requireNonNull(node.object),
              node.strategy,
              node.resolvedParts(),
              node.holder == null ? null : node.holder.built,
              node.place);
      node.built = whole;
      nodes.add(whole);
      if (node.strategy instanceof FieldStrategy fields && fields.canChange()) {
        fields.setFinalFields(whole.object(), whole.parts());
      }
    }
    Restorer.restore(nodes);
    for (Node node : nodes) {
      if (!node.strategy().canChange()
          && node.strategy().isUnordered()
          && !node.strategy().holds(node.object(), node.parts())) {
        throw new CopyRefused(
            node,
            "a cycle of references through an immutable set or map cannot be made again. Use a"
                + " plain one there.");
      }
    }
  }
}
