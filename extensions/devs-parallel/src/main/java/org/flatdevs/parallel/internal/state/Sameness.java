package org.flatdevs.parallel.internal.state;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares messages by what they hold. A modeller's {@code equals} may leave things out, so it is
 * not asked.
 */
public final class Sameness {
  private static final int DEEPEST = 64;

  private Sameness() {}

  /**
   * Whether no model can tell two messages apart. Only values and records of them may be different
   * objects.
   */
  static boolean areInterchangeable(@Nullable Object one, @Nullable Object other) {
    return same(one, other, false, 0);
  }

  /** Whether two messages hold the same, as far as that can be read. */
  public static boolean lookAlike(Object one, Object other) {
    return same(one, other, true, 0);
  }

  private static boolean same(
      @Nullable Object one, @Nullable Object other, boolean lenient, int depth) {
    if (one == other || one == null || other == null || one.getClass() != other.getClass()) {
      return one == other;
    }
    Class<?> type = one.getClass();
    Nature nature = Nature.of(type);
    if (nature == Nature.CONSTANT) {
      return one.equals(other) || (lenient && (type == Object.class || type.isHidden()));
    }
    if (!lenient && (!type.isRecord() || nature != Nature.HOLDER)) {
      return false;
    }
    if (depth == DEEPEST || nature == Nature.UNKNOWN) {
      return lenient;
    }
    if (nature == Nature.FIELDS || nature == Nature.HOLDER) {
      // A message that can change may lead to anything, so only its first levels are read.
      int below = nature == Nature.FIELDS ? Math.min(DEEPEST, depth + DEEPEST / 4) : depth + 1;
      return Fields.of(type).stream()
          .allMatch(
              field -> same(Fields.read(field, one), Fields.read(field, other), lenient, below));
    }
    if (type.isArray() && type.getComponentType().isPrimitive()) {
      return Objects.deepEquals(one, other);
    }
    Object[] ours = Containers.contents(one);
    Object[] theirs = Containers.contents(other);
    boolean unordered = one instanceof Set<?> || one instanceof Map<?, ?>;
    return ours.length == theirs.length
        && (unordered
            || IntStream.range(0, ours.length)
                .allMatch(i -> same(ours[i], theirs[i], true, depth + 1)));
  }
}
