package org.flatdevs.state.internal.image;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.copy.Values;
import org.jspecify.annotations.Nullable;

/** Tells which messages cannot change, and which of those a model cannot tell from a copy. */
public final class Immutables {
  private static final ClassValue<Boolean> IS_ALWAYS_IMMUTABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return isImmutable(type, new HashSet<>());
        }
      };

  private Immutables() {}

  /** Whether no object of this very class can change, nor lead to one that can. */
  public static boolean isImmutableClass(Class<?> type) {
    return IS_ALWAYS_IMMUTABLE.get(type);
  }

  /** The same for every class that a port or a field of some type can hold. */
  public static boolean isImmutableType(Class<?> type) {
    return isImmutableType(type, new HashSet<>());
  }

  private static boolean isImmutableType(Class<?> type, Set<Class<?>> seen) {
    if (type.isSealed() && !type.isEnum() && !CopyStrategies.isJdk(type)) {
      return (Modifier.isAbstract(type.getModifiers()) || isImmutable(type, seen))
          && Stream.of(type.getPermittedSubclasses())
              .allMatch(permitted -> isImmutableType(permitted, seen));
    }
    return CopyStrategies.of(type).kind == CopyStrategy.Kind.VALUE
        || (Modifier.isFinal(type.getModifiers()) && isImmutable(type, seen));
  }

  private static boolean isImmutable(Class<?> type, Set<Class<?>> seen) {
    CopyStrategy strategy = CopyStrategies.of(type);
    return strategy.kind == CopyStrategy.Kind.VALUE
        || !seen.add(type)
        || (strategy instanceof FieldStrategy fields
            && fields.fields().stream()
                .allMatch(
                    field ->
                        Modifier.isFinal(field.getModifiers())
                            && isImmutableType(field.getType(), seen)));
  }

  /**
   * Whether a message is known by its contents: a value, or records, optionals and immutable lists
   * of values.
   */
  public static boolean isPlainData(Object message, Scope scope) {
    return !CopyStrategies.isObject(message)
        || Image.of(List.of(message), scope.lenient()).nodes().stream()
            .allMatch(Immutables::isPlainData);
  }

  private static boolean isPlainData(Node node) {
    Object object = node.object();
    return node.strategy().kind == CopyStrategy.Kind.IMMUTABLE
        && (object instanceof Record
            || object instanceof Optional<?>
            || "List.of".equals(node.strategy().name));
  }

  /**
   * Compares two messages that are plain data. A modeller's {@code equals} may leave things out, so
   * it is not asked.
   */
  public static boolean areInterchangeable(Object one, Object other, Scope scope) {
    if (one == other || !CopyStrategies.isObject(one)) {
      return Values.areEqual(one, other);
    }
    return isPlainData(other, scope)
        && isPlainData(one, scope)
        && areAlike(one, other, (given, copy) -> false);
  }

  /**
   * Compares two immutable objects part by part, down to values and to the objects that can change.
   *
   * @param standsFor whether an object that can change, and is not the other, may take its place
   */
  public static boolean areAlike(Object one, Object other, BiPredicate<Object, Object> standsFor) {
    IdentityHashMap<Object, Object> compared = new IdentityHashMap<>(4);
    Deque<@Nullable Object[]> pairs = new ArrayDeque<>();
    pairs.add(new Object[] {one, other});
    while (!pairs.isEmpty()) {
      @Nullable Object[] pair = pairs.remove();
      Object left = pair[0];
      Object right = pair[1];
      if (left == right) {
        continue;
      }
      if (left == null || right == null || !match(left, right, compared, pairs, standsFor)) {
        return false;
      }
    }
    return true;
  }

  private static boolean match(
      Object left,
      Object right,
      IdentityHashMap<Object, Object> compared,
      Deque<@Nullable Object[]> pairs,
      BiPredicate<Object, Object> standsFor) {
    CopyStrategy strategy = CopyStrategies.of(left.getClass());
    if (strategy != CopyStrategies.of(right.getClass()) || strategy.name == null) {
      return false;
    }
    if (strategy.kind == CopyStrategy.Kind.VALUE) {
      return Values.areEqual(left, right);
    }
    if (compared.put(left, right) == right) {
      return true;
    }
    if (strategy.canChange()) {
      return standsFor.test(left, right);
    }
    if (strategy.isUnordered()) {
      return left.equals(right);
    }
    @Nullable Object[] ours = strategy.partsOf(left);
    @Nullable Object[] theirs = strategy.partsOf(right);
    for (int part = 0; part < ours.length && ours.length == theirs.length; part++) {
      pairs.add(new Object[] {ours[part], theirs[part]});
    }
    return ours.length == theirs.length && left.getClass() != Object.class;
  }
}
