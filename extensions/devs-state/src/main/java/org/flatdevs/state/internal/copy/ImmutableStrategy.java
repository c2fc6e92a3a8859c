package org.flatdevs.state.internal.copy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies one of the JDK's immutable containers, an entry or an {@code Optional}. */
final class ImmutableStrategy extends SimpleStrategy<Object> {
  private final Class<?> type;

  ImmutableStrategy(Class<?> type, String name, @Nullable Maker maker) {
    super(name, ImmutableStrategy::contentsOf, null, maker);
    this.type = type;
  }

  private static @Nullable Object[] contentsOf(Object container) {
    if (container instanceof Map.Entry<?, ?> entry) {
      return new Object[] {entry.getKey(), entry.getValue()};
    }
    return container instanceof Optional<?> optional
        ? optional.stream().toArray()
        : ContainerStrategy.contentsOf(container, 0);
  }

  /**
   * The lists of {@code Stream.toList} are of the class of {@code List.of}, but take nulls. This
   * tells whether it is one.
   */
  @Override
  public Object[] detailsOf(Object container) {
    return "List.of".equals(name) && container instanceof List<?> list
        ? new Object[] {list.stream().anyMatch(Objects::isNull) || List.copyOf(list) != list}
        : NO_PARTS;
  }

  @Override
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    return details.length > 0 && Objects.equals(details[0], true)
        ? Stream.of(parts).toList()
        : super.create(details, parts);
  }

  @Override
  public boolean holds(Object container, @Nullable Object[] parts) {
    return isUnordered()
        ? partsOf(container).length == parts.length && ContainerStrategy.findsItsKeys(container)
        : super.holds(container, parts);
  }

  @Override
  public boolean isMap() {
    return Map.class.isAssignableFrom(type);
  }

  @Override
  public boolean isUnordered() {
    return type.getName().matches(".*ImmutableCollections\\$(Set|Map).*");
  }
}
