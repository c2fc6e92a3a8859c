package org.flatdevs.state.internal.format;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/**
 * What a writer and its reader both have, because each has assembled the same model.
 *
 * @param hasHome whether the reader has its own copy of a root, by the root's position
 * @param numberOf the number of an object that lies outside the image
 * @param outside the object that has such a number
 * @param classes those whose static final fields may be named, besides the classes of the image
 */
public record Shared(
    IntPredicate hasHome,
    ToIntFunction<Object> numberOf,
    IntFunction<Object> outside,
    Collection<Class<?>> classes) {
  static final Shared NOTHING =
      new Shared(
          root -> false,
          object -> -1,
          number -> {
            throw new IllegalArgumentException(
                "it is damaged: it refers to something that is not there.");
          },
          List.of());

  boolean isModel() {
    return !classes.isEmpty();
  }
}
