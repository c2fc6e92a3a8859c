package org.flatdevs.state.internal.copy;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the contents of a container that cannot be copied, such as a sublist. */
final class ContentsStrategy extends CopyStrategy {
  private final Class<?> type;

  ContentsStrategy(Class<?> type) {
    super(Kind.UNKNOWN, null);
    this.type = type;
  }

  static boolean covers(Class<?> type) {
    return Stream.of(Collection.class, Map.class, Map.Entry.class)
        .anyMatch(kind -> kind.isAssignableFrom(type));
  }

  @Override
  public @Nullable Object[] partsOf(Object container) {
    return ContainerStrategy.contentsOf(container, 0);
  }

  @Override
  public boolean isMap() {
    return Map.class.isAssignableFrom(type);
  }

  @Override
  public boolean isUnordered() {
    return (isMap() || Set.class.isAssignableFrom(type))
        && !type.getName().matches(".*(Linked|Tree).*");
  }
}
