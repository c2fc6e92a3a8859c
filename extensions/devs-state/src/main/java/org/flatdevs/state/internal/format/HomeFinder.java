package org.flatdevs.state.internal.format;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.copy.LambdaStrategy;
import org.flatdevs.state.internal.copy.Values;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Matches stored nodes with the reader's own objects, which the modeller may hold too. It starts
 * from the roots and the static fields, and follows only the parts that never change, since there
 * each stored object is in the place of its home.
 */
final class HomeFinder {
  private final StoredImage stored;
  private final Scope scope;
  private final Shared shared;
  private final Set<Object> taken;
  private final Deque<StoredNode> waiting = new ArrayDeque<>();

  HomeFinder(StoredImage stored, Scope scope, Shared shared) {
    this.stored = stored;
    this.scope = scope;
    this.shared = shared;
    taken =
        Collections.newSetFromMap(
            new IdentityHashMap<>(shared.isModel() ? stored.nodes.length : 4));
  }

  /**
   * Whether a part is in the same place in every copy. In a hashed container, only a value under a
   * plain key is.
   */
  static boolean follows(CopyStrategy strategy, @Nullable Object[] parts, int part) {
    return strategy.isFixed(part)
        && (!strategy.isUnordered()
            || (strategy.isMap() && part % 2 == 1 && !CopyStrategies.isObject(parts[part - 1])));
  }

  /** What a static final field holds, if that can be read and is no value. */
  static Optional<Object> constantIn(Field field) {
    int wanted = Modifier.STATIC | Modifier.FINAL;
    try {
      return (field.getModifiers() & wanted) == wanted
              && !field.isSynthetic()
              && field.trySetAccessible()
          ? Optional.ofNullable(field.get(null)).filter(CopyStrategies::isObject)
          : Optional.empty();
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }

  void match(List<? extends @Nullable Object> homes) {
    for (int root = 0; root < homes.size(); root++) {
      Object home = homes.get(root);
      if (home != null) {
        ByteReader.require(
            root < stored.roots.length && stored.roots[root] instanceof StoredNode,
            "a model has no state");
        StoredNode node = (StoredNode) requireNonNull(stored.roots[root]);
        offer(node, home);
        if (node.home != home) {
          throw new Mismatch(
              node, "is a " + home.getClass().getName() + ", but was a " + node.strategy.name);
        }
      }
    }
    stored.statics.forEach((node, field) -> constantIn(field).ifPresent(home -> offer(node, home)));
    while (!waiting.isEmpty()) {
      descend(waiting.remove());
    }
  }

  private void offer(StoredNode node, Object home) {
    CopyStrategy strategy = CopyStrategies.of(home.getClass());
    // A lambda that comes back from a node is the reader's own at that place.
    node.isKept |=
        node.strategy == LambdaStrategy.INSTANCE
            && LambdaStrategy.covers(home)
            && node.home == null
            && Arrays.equals(node.details, LambdaStrategy.INSTANCE.detailsOf(home));
    boolean fits =
        node.isKept
            ? strategy.kind != CopyStrategy.Kind.UNKNOWN && strategy.kind != CopyStrategy.Kind.VALUE
            : strategy == node.strategy;
    if (node.home == null
        && fits
        && (!(strategy instanceof FieldStrategy fields) || fields.open(scope.opener()))
        && (!strategy.canChange() || taken.add(home))) {
      node.strategy = strategy;
      node.home = home;
      waiting.add(node);
    }
  }

  private void descend(StoredNode node) {
    Object home = requireNonNull(node.home);
    CopyStrategy strategy = node.strategy;
    if (strategy.kind == CopyStrategy.Kind.CONTAINER) {
      return;
    }
    @Nullable Object[] own = strategy.partsOf(home);
    if (own.length != node.parts.length && strategy.kind != CopyStrategy.Kind.SORTED) {
      differ(node, -1, "has " + own.length + " elements, but had " + node.parts.length);
      return;
    }
    for (int part = 0; part < node.parts.length; part++) {
      if (!follows(strategy, node.parts, part)) {
        continue;
      }
      Object given = node.parts[part];
      Object held =
          strategy.isUnordered() ? ((Map<?, ?>) home).get(node.parts[part - 1]) : own[part];
      if (given instanceof StoredNode inner && held != null && scope.isOutside().test(held)) {
        inner.keep(held);
      } else if (given instanceof StoredNode inner && held != null) {
        offer(inner, held);
        if (inner.home == null && shared.isModel()) {
          throw new Mismatch(
              node, part, "is another " + held.getClass().getName() + " than it was");
        }
      } else if (given != held
          && (given == null || given instanceof StoredNode || !Values.areEqual(given, held))) {
        differ(
            node,
            part,
            "is " + held + ", but was " + (given instanceof StoredNode ? "not" : given));
      }
    }
  }

  /**
   * A fresh copy of the same model has the same constants. Elsewhere, the stored object takes the
   * place of the reader's.
   */
  private void differ(StoredNode node, int part, String how) {
    if (shared.isModel()) {
      throw new Mismatch(node, part, how);
    }
    node.home = node.strategy instanceof FieldStrategy ? node.home : null;
  }
}
