package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A strategy that is given as a few functions, for a small JDK class. */
class SimpleStrategy<T> extends CopyStrategy {
  interface Reader<T> {
    @Nullable Object[] partsOf(T object);
  }

  interface Setter<T> {
    void restore(T object, @Nullable Object[] parts);
  }

  interface Maker {
    Object create(@Nullable Object[] parts);
  }

  private final Reader<T> reader;
  private final @Nullable Setter<T> setter;
  private final @Nullable Maker maker;

  /** Without a setter the class is immutable, and without a maker it cannot be made again. */
  SimpleStrategy(String name, Reader<T> reader, @Nullable Setter<T> setter, @Nullable Maker maker) {
    super(setter == null ? Kind.IMMUTABLE : Kind.MUTABLE, maker == null ? null : name);
    this.reader = reader;
    this.setter = setter;
    this.maker = maker;
  }

  @Override
  @SuppressWarnings("unchecked") // It is chosen by the object's class.
  public @Nullable Object[] partsOf(Object object) {
    return reader.partsOf((T) object);
  }

  @Override
  @SuppressWarnings("unchecked") // It is chosen by the object's class.
  public void restore(Object object, @Nullable Object[] parts) {
    requireNonNull(setter).restore((T) object, parts);
  }

  @Override
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    return requireNonNull(maker).create(parts);
  }
}
