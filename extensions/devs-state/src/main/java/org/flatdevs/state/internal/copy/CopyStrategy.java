package org.flatdevs.state.internal.copy;

import org.jspecify.annotations.Nullable;

/**
 * How the objects of one class are copied. An object is taken apart into its <em>parts</em>, such
 * as its fields or its elements. A part is null, a value, a {@link Primitives} or another object.
 */
public abstract class CopyStrategy {
  /** How an object can change, which decides when it is restored. */
  public enum Kind {
    /** It has no parts and no identity that matters, as a number or a string. */
    VALUE,
    /** It never changes, but its parts may: a record, a lambda or an immutable list. */
    IMMUTABLE,
    /** Its parts are set without being looked at: a plain object, an array or an atomic number. */
    MUTABLE,
    /** A collection or a map. It may hash its parts, so it is restored after them. */
    CONTAINER,
    /**
     * A container whose first part is a comparator. That may read any other, so it is restored
     * last.
     */
    SORTED,
    /** It cannot be copied. */
    UNKNOWN
  }

  protected static final Object[] NO_PARTS = {};

  public final Kind kind;

  /**
   * What to call the class in a file; null if its objects cannot be made again from their parts.
   */
  public final @Nullable String name;

  CopyStrategy(Kind kind, @Nullable String name) {
    this.kind = kind;
    this.name = name;
  }

  public final boolean canChange() {
    return kind == Kind.MUTABLE || kind == Kind.CONTAINER || kind == Kind.SORTED;
  }

  /** Reads an object. The caller may keep the array. */
  public @Nullable Object[] partsOf(Object object) {
    return NO_PARTS;
  }

  /** Whether a part is the same for the whole life of the object. */
  public boolean isFixed(int part) {
    return kind == Kind.IMMUTABLE || (kind == Kind.SORTED && part == 0);
  }

  /** Puts earlier parts back into an object that can change. */
  public void restore(Object object, @Nullable Object[] parts) {}

  /** Whether an object has these very parts. */
  public boolean holds(Object object, @Nullable Object[] parts) {
    @Nullable Object[] now = partsOf(object);
    if (now.length != parts.length) {
      return false;
    }
    for (int part = 0; part < now.length; part++) {
      if (!isSame(now[part], parts[part])) {
        return false;
      }
    }
    return true;
  }

  /**
   * The values that {@link #create} needs besides the parts, such as a load factor. They never
   * change.
   */
  public Object[] detailsOf(Object object) {
    return NO_PARTS;
  }

  /**
   * Makes an object. An immutable one is made whole. Any other is left for {@link #restore} to
   * fill, and is given only those parts that are values, and its comparator.
   */
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    throw new IllegalArgumentException("a " + name + " cannot be made.");
  }

  /** Whether the order of the parts comes from hashes, and so means nothing. */
  public boolean isUnordered() {
    return false;
  }

  /** Whether the parts are each key and then its value. */
  public boolean isMap() {
    return false;
  }

  /** How many of the first parts describe the container itself, and are not its contents. */
  public int firstContent() {
    return 0;
  }

  /** Compares two parts: a boxed primitive by value, and all else by identity. */
  public static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return one == other || (one != null && Values.isComparedByValue(one) && one.equals(other));
  }
}
