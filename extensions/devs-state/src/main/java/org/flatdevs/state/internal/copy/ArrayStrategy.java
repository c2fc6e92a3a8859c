package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Copies an array. One of primitives has a single part, which holds them all. */
final class ArrayStrategy extends CopyStrategy {
  private final Class<?> element;

  ArrayStrategy(Class<?> type) {
    super(Kind.MUTABLE, type.getName());
    element = type.getComponentType();
  }

  @Override
  public @Nullable Object[] partsOf(Object array) {
    return array instanceof Object[] objects
        ? Arrays.copyOf(objects, objects.length, Object[].class)
        : new Object[] {Primitives.copyOf(array)};
  }

  @Override
  public void restore(Object array, @Nullable Object[] parts) {
    int length = Array.getLength(array);
    if (lengthOf(parts) != length) {
      throw new IllegalArgumentException(
          "an array of " + length + " cannot take " + lengthOf(parts) + " elements.");
    }
    System.arraycopy(
        element.isPrimitive() ? primitives(parts).array() : parts, 0, array, 0, length);
  }

  @Override
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    return Array.newInstance(element, lengthOf(parts));
  }

  private int lengthOf(@Nullable Object[] parts) {
    return element.isPrimitive() ? primitives(parts).length() : parts.length;
  }

  private static Primitives primitives(@Nullable Object[] parts) {
    return (Primitives) requireNonNull(parts[0]);
  }
}
