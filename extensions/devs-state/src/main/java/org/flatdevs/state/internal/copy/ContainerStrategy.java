package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies one of the JDK's mutable collections or maps through its own methods. Adding the contents
 * in the order of iteration gives that order again, and even a priority queue's very heap.
 */
class ContainerStrategy extends CopyStrategy {
  /** Makes an empty container from its details and its comparator. */
  interface Maker {
    Object make(@Nullable Object[] details, @Nullable Comparator<Object> order);
  }

  private final boolean isMap;
  private final boolean isUnordered;
  private final @Nullable Maker maker;

  /** Without a maker, a container can be restored but not made again. */
  ContainerStrategy(Class<?> type, String name, @Nullable Maker maker) {
    super(isSorted(type) ? Kind.SORTED : Kind.CONTAINER, maker == null ? null : name);
    this.maker = maker;
    isMap = Map.class.isAssignableFrom(type);
    isUnordered = type.getName().matches("(?!.*Linked).*(Hash|Properties|SetFromMap).*");
  }

  private static boolean isSorted(Class<?> type) {
    return Stream.of(
            PriorityQueue.class, PriorityBlockingQueue.class, SortedSet.class, SortedMap.class)
        .anyMatch(sorted -> sorted.isAssignableFrom(type));
  }

  /** The elements in order, or each key and then its value, after some empty places. */
  static @Nullable Object[] contentsOf(Object container, int first) {
    if (container instanceof Collection<?> collection) {
      @Nullable Object[] elements = collection.toArray();
      if (first == 0 && elements.getClass() == Object[].class) {
        return elements;
      }
      @Nullable Object[] parts = new Object[first + elements.length];
      System.arraycopy(elements, 0, parts, first, elements.length);
      return parts;
    }
    Map<?, ?> map = (Map<?, ?>) container;
    List<@Nullable Object> parts = new ArrayList<>(first + 2 * map.size());
    parts.addAll(Collections.nCopies(first, null));
    map.forEach(
        (key, value) -> {
          parts.add(key);
          parts.add(value);
        });
    return parts.toArray();
  }

  @Override
  public @Nullable Object[] partsOf(Object container) {
    @Nullable Object[] parts = contentsOf(container, firstContent());
    if (kind == Kind.SORTED) {
      parts[0] = comparatorOf(container);
    }
    return parts;
  }

  private static @Nullable Comparator<?> comparatorOf(Object container) {
    if (container instanceof SortedSet<?> set) {
      return set.comparator();
    }
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    }
    return container instanceof PriorityQueue<?> queue
        ? queue.comparator()
        : ((PriorityBlockingQueue<?>) container).comparator();
  }

  @Override
  public boolean holds(Object container, @Nullable Object[] parts) {
    return super.holds(container, parts) && findsItsKeys(container);
  }

  /** False if a key was filed under another hash than it has now. */
  static boolean findsItsKeys(Object container) {
    Object keys = container instanceof Map<?, ?> map ? map.keySet() : container;
    return !(keys instanceof Set<?> set)
        || keys instanceof SortedSet<?>
        || set.stream().allMatch(set::contains);
  }

  @Override
  @SuppressWarnings("unchecked") // It gets back only what it held.
  public void restore(Object container, @Nullable Object[] parts) {
    if (container instanceof Collection<?> collection) {
      collection.clear();
      for (int part = firstContent(); part < parts.length; part++) {
        ((Collection<@Nullable Object>) collection).add(parts[part]);
      }
    } else {
      Map<@Nullable Object, @Nullable Object> map =
          (Map<@Nullable Object, @Nullable Object>) container;
      map.clear();
      for (int part = firstContent(); part < parts.length; part += 2) {
        map.put(parts[part], parts[part + 1]);
      }
    }
  }

  @Override
  @SuppressWarnings("unchecked") // It compares what its container held.
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    return requireNonNull(maker)
        .make(details, kind == Kind.SORTED ? (Comparator<Object>) parts[0] : null);
  }

  @Override
  public boolean isMap() {
    return isMap;
  }

  @Override
  public boolean isUnordered() {
    return isUnordered;
  }

  @Override
  public int firstContent() {
    return kind == Kind.SORTED ? 1 : 0;
  }
}
