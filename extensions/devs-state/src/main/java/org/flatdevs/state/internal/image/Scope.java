package org.flatdevs.state.internal.image;

import java.lang.reflect.Field;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Where an image ends.
 *
 * @param isOutside whether an object of the modeller's is only referred to, as another model is
 * @param leavesOut whether a field of an object is taken to be null, unless it holds a value
 * @param isStrict whether to refuse what cannot be copied. If not, it is taken as far as it can be
 *     read
 * @param opener lets the caller's module pass on its own access to a class's package
 */
public record Scope(
    Predicate<Object> isOutside,
    BiPredicate<Object, Field> leavesOut,
    boolean isStrict,
    Consumer<Class<?>> opener) {
  static final BiPredicate<Object, Field> NO_FIELD = (object, field) -> false;

  /** All that the roots lead to, exactly. */
  public static final Scope WHOLE = new Scope(object -> false, NO_FIELD, true, type -> {});

  public Scope without(Predicate<Object> outside) {
    return new Scope(outside, leavesOut, isStrict, opener);
  }

  public Scope leavingOut(BiPredicate<Object, Field> fields) {
    return new Scope(isOutside, fields, isStrict, opener);
  }

  public Scope lenient() {
    return new Scope(isOutside, leavesOut, false, opener);
  }

  public Scope openedBy(Consumer<Class<?>> other) {
    return new Scope(isOutside, leavesOut, isStrict, other);
  }
}
