package org.flatdevs.state.internal.copy;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A private copy of an array of primitives, as a part of an object. */
public record Primitives(Object array) {
  static Primitives copyOf(Object array) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return new Primitives(copy);
  }

  public int length() {
    return Array.getLength(array);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Primitives that && Objects.deepEquals(array, that.array);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {array});
  }

  @Override
  public String toString() {
    String nested = Arrays.deepToString(new Object[] {array});
    return nested.substring(1, nested.length() - 1);
  }
}
