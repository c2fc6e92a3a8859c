package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies a wrapper such as {@code Collections.unmodifiableList}, whose one part is what it wraps.
 * So the two stay joined. If that is out of reach, the parts are null and then the contents, and
 * the wrapper counts as immutable.
 */
public final class WrapperStrategy extends CopyStrategy {
  private final UnaryOperator<Object> wrap;

  WrapperStrategy(String name, UnaryOperator<Object> wrap) {
    super(Kind.IMMUTABLE, name);
    this.wrap = wrap;
  }

  @Override
  public @Nullable Object[] partsOf(Object wrapper) {
    Object held = SerialProbe.firstHeldBy(wrapper);
    if (CopyStrategies.of(held.getClass()).kind != Kind.UNKNOWN) {
      return new Object[] {held};
    }
    if (!requireNonNull(name).startsWith("unmodifiable")) {
      throw new IllegalArgumentException(
          "it wraps a collection that is out of reach. Wrap a plain one.");
    }
    return ContainerStrategy.contentsOf(wrapper, 1);
  }

  /** Whether these parts are enough to make the wrapper again. */
  public static boolean isWhole(@Nullable Object[] parts) {
    return parts[0] != null;
  }

  @Override
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    return wrap.apply(requireNonNull(parts[0]));
  }
}
