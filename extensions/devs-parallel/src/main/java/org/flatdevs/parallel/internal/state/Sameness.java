package org.flatdevs.parallel.internal.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which messages a model cannot tell from a copy: the JDK's values, and records and immutable
 * lists of them. Anything else has an identity. A modeller's {@code equals} may leave things out,
 * so it is not asked.
 */
public final class Sameness {
  private static final int DEEPEST = 64;

  private Sameness() {}

  public static boolean isValue(Object message) {
    return isValue(message, 0);
  }

  /**
   * Stricter than {@link #areInterchangeable}, since a model may compare records with {@code ==}.
   */
  static boolean areSame(Object one, Object other) {
    return one == other || (!isComposite(one) && areInterchangeable(one, other));
  }

  public static boolean areInterchangeable(Object one, Object other) {
    return same(one, other, 0);
  }

  private static boolean isValue(@Nullable Object part, int depth) {
    if (part == null || Nature.of(part.getClass()) == Nature.CONSTANT) {
      return part == null || (part.getClass() != Object.class && !part.getClass().isHidden());
    }
    return depth < DEEPEST
        && isComposite(part)
        && Stream.of(partsOf(part)).allMatch(inner -> isValue(inner, depth + 1));
  }

  private static boolean same(@Nullable Object one, @Nullable Object other, int depth) {
    if (one == other || one == null || other == null || one.getClass() != other.getClass()) {
      return one == other;
    }
    if (depth == DEEPEST || !isComposite(one)) {
      return Nature.of(one.getClass()) == Nature.CONSTANT && one.equals(other);
    }
    Object[] ours = partsOf(one);
    Object[] theirs = partsOf(other);
    return ours.length == theirs.length
        && IntStream.range(0, ours.length).allMatch(i -> same(ours[i], theirs[i], depth + 1));
  }

  private static boolean isComposite(Object object) {
    Class<?> type = object.getClass();
    return (type.isRecord() && Nature.of(type) == Nature.HOLDER)
        || object instanceof Optional<?>
        || (object instanceof List<?>
            && type.getName().startsWith("java.util.ImmutableCollections"));
  }

  private static @Nullable Object[] partsOf(Object composite) {
    return composite.getClass().isRecord()
        ? Fields.of(composite.getClass()).stream()
            .map(field -> Fields.read(field, composite))
            .toArray()
        : Containers.contents(composite);
  }
}
