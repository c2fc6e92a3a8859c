package org.flatdevs.state.internal.image;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.jspecify.annotations.Nullable;

/**
 * The state of some objects at one moment, as plain data: a node for each object that they lead to,
 * with the parts that it held. Rollback, snapshots, checkpoints, transfer to another node and the
 * test kit's comparisons all start from one.
 *
 * <p>It is found breadth first, so a long chain needs no deep stack. It keeps the objects
 * themselves, so restoring it keeps every identity: a list that the modeller also holds stays the
 * model's list.
 */
public final class Image {
  /** Up to this many nodes, a search is quicker than a hash table. */
  private static final int FEW = 8;

  private final List<Node> nodes = new ArrayList<>(2);
  private @Nullable IdentityHashMap<Object, Integer> positions;

  private Image() {}

  /**
   * Takes an image. A root is taken even if the scope would leave it outside.
   *
   * @throws CopyRefused if the scope is strict, and something cannot be copied
   */
  public static Image of(List<? extends @Nullable Object> roots, Scope scope) {
    Image image = new Image();
    if (roots.size() > FEW) {
      image.positions = new IdentityHashMap<>(roots.size());
    }
    for (int root = 0; root < roots.size(); root++) {
      image.add(roots.get(root), null, root, scope);
    }
    for (int next = 0; next < image.nodes.size(); next++) {
      Node holder = image.nodes.get(next);
      for (int part = 0; part < holder.parts().length; part++) {
        image.add(holder.parts()[part], holder, part, scope);
      }
    }
    // Most images are only ever restored, which needs no index.
    image.positions = roots.size() > FEW ? image.positions : null;
    return image;
  }

  private void add(@Nullable Object object, @Nullable Node holder, int place, Scope scope) {
    if (object == null) {
      return;
    }
    CopyStrategy strategy = CopyStrategies.of(object.getClass());
    if (strategy.kind == CopyStrategy.Kind.VALUE
        || positionOf(object) >= 0
        || (holder != null
            && !CopyStrategies.isJdk(object.getClass())
            && scope.isOutside().test(object))) {
      return;
    }
    if (positions != null) {
      positions.put(object, nodes.size());
    }
    try {
      nodes.add(new Node(object, strategy, partsOf(object, strategy, scope), holder, place));
    } catch (IllegalArgumentException refused) {
      Node opaque = new Node(object, CopyStrategies.UNKNOWN, new Object[0], holder, place);
      if (scope.isStrict()) {
        throw new CopyRefused(opaque, refused.getMessage());
      }
      CopyStrategy partial = CopyStrategies.partial(object.getClass());
      nodes.add(
          partial instanceof FieldStrategy fields && !fields.open(scope.opener())
              ? opaque
              : new Node(object, partial, visiblePartsOf(object, partial, scope), holder, place));
    }
  }

  private static @Nullable Object[] partsOf(Object object, CopyStrategy strategy, Scope scope) {
    if (strategy.kind == CopyStrategy.Kind.UNKNOWN
        || (strategy instanceof FieldStrategy fields && !fields.open(scope.opener()))) {
      throw new IllegalArgumentException(CopyRefused.reasonFor(object.getClass()));
    }
    return visiblePartsOf(object, strategy, scope);
  }

  private static @Nullable Object[] visiblePartsOf(
      Object object, CopyStrategy strategy, Scope scope) {
    @Nullable Object[] parts = strategy.partsOf(object);
    if (scope.leavesOut() != Scope.NO_FIELD && strategy instanceof FieldStrategy fields) {
      for (int part = 0; part < parts.length; part++) {
        if (CopyStrategies.isObject(parts[part])
            && scope.leavesOut().test(object, fields.fields().get(part))) {
          parts[part] = null;
        }
      }
    }
    return parts;
  }

  /** The roots that are objects come first, and then the rest by their distance from those. */
  public List<Node> nodes() {
    return nodes;
  }

  /** The position of an object's node, or -1 if it is a value or lies outside. */
  public int positionOf(@Nullable Object object) {
    if (positions == null && nodes.size() > FEW) {
      positions = new IdentityHashMap<>(2 * nodes.size());
      for (int position = 0; position < nodes.size(); position++) {
        positions.put(nodes.get(position).object(), position);
      }
    }
    if (positions != null) {
      return positions.getOrDefault(object, -1);
    }
    for (int position = 0; position < nodes.size(); position++) {
      if (nodes.get(position).object() == object) {
        return position;
      }
    }
    return -1;
  }

  public boolean canChange() {
    return nodes.stream().anyMatch(node -> node.strategy().canChange());
  }

  /** The first object that no longer holds what it did. */
  public Optional<Node> firstChanged() {
    return nodes.stream()
        .filter(
            node ->
                node.strategy().canChange() && !node.strategy().holds(node.object(), node.parts()))
        .findFirst();
  }

  /** Puts every object back as it was. It may be called any number of times. */
  public void restore() {
    Restorer.restore(nodes);
  }
}
