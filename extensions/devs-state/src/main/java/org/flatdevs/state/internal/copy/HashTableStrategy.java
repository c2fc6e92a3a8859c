package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a {@code HashMap} or a {@code HashSet} with its order. That follows from the keys' hashes,
 * the order within each bucket, and the number of buckets. So the first part is that number, and
 * restoring gives the table that size before it adds the keys in order.
 *
 * <p>A map that has yet to make its table has, as its first part, minus the size that it will make.
 */
public final class HashTableStrategy extends ContainerStrategy {
  // Where the serial form of an empty one has its numbers, counted from these many bytes before its
  // end.
  private static final int MAP_END = 19;
  private static final int SET_END = 13;

  private static final int DEFAULT_BUCKETS = 16;

  HashTableStrategy(Class<?> type, String name) {
    super(
        type, name, (details, order) -> type == HashMap.class ? new HashMap<>() : new HashSet<>());
  }

  /** How many buckets some parts call for. */
  public static long bucketsOf(@Nullable Object[] parts) {
    return Math.abs((long) (Integer) requireNonNull(parts[0]));
  }

  @Override
  public int firstContent() {
    return 1;
  }

  @Override
  public @Nullable Object[] partsOf(Object container) {
    SerialHooks.require();
    @Nullable Object[] parts = super.partsOf(container);
    parts[0] = buckets(container);
    return parts;
  }

  /** A spliterator halves the table until one bucket is left. */
  private static int buckets(Object container) {
    Collection<?> keys =
        container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
    int buckets = 1;
    for (Spliterator<?> rest = keys.spliterator(); rest.trySplit() != null; ) {
      buckets *= 2;
    }
    if (buckets > 1 || !keys.isEmpty()) {
      return buckets;
    }
    return container instanceof Map<?, ?>
        ? -SerialProbe.endOf(container, MAP_END).getInt(Float.BYTES)
        : SerialProbe.endOf(container, SET_END).getInt(0);
  }

  private static float loadFactor(Object container) {
    if (container instanceof HashMap<?, ?> map) {
      HashMap<?, ?> empty = (HashMap<?, ?>) map.clone();
      empty.clear();
      return SerialProbe.endOf(empty, MAP_END).getFloat(0);
    }

    HashSet<?> empty = (HashSet<?>) ((HashSet<?>) container).clone();
    empty.clear();
    return SerialProbe.endOf(empty, SET_END).getFloat(Integer.BYTES);
  }

  @Override
  public Object[] detailsOf(Object container) {
    return new Object[] {loadFactor(container)};
  }

  @Override
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    int buckets = (int) bucketsOf(parts);
    float load = (Float) requireNonNull(details[0]);
    if (buckets == 0) {
      return super.create(details, parts);
    }
    return isMap() ? new HashMap<>(buckets, load) : new HashSet<>(buckets, load);
  }

  @Override
  @SuppressWarnings("unchecked") // It gets back only what it held.
  public void restore(Object container, @Nullable Object[] parts) {
    int saved = (Integer) requireNonNull(parts[0]);
    int now = buckets(container);
    int coming = now == 0 ? DEFAULT_BUCKETS : Math.abs(now);
    if (now != saved && coming != saved) {
      resize(container, Math.abs(saved));
    }
    if (!(container instanceof Map<?, ?>)) {
      super.restore(container, parts);
      return;
    }
    Map<@Nullable Object, @Nullable Object> map =
        (Map<@Nullable Object, @Nullable Object>) container;
    if (now == saved && hasKeys(map, parts)) {
      // Leaving the keys alone also keeps the order of a bucket that has become a tree.
      Iterator<@Nullable Object> values =
          IntStream.range(0, map.size()).mapToObj(entry -> parts[2 + 2 * entry]).iterator();
      map.replaceAll((key, value) -> values.next());
    } else if (saved > 0) {
      refill(map, parts);
    }
  }

  private static boolean hasKeys(Map<?, ?> map, @Nullable Object[] parts) {
    Iterator<?> keys = map.keySet().iterator();
    return parts.length == 1 + 2 * map.size()
        && IntStream.range(0, map.size())
            .allMatch(entry -> isSame(keys.next(), parts[1 + 2 * entry]))
        && findsItsKeys(map);
  }

  /**
   * {@code computeIfAbsent} may leave a table one key past the size at which {@code put} doubles
   * it. It also adds at the head of a bucket, so the first key goes in last, and in that way.
   */
  private static void refill(
      Map<@Nullable Object, @Nullable Object> map, @Nullable Object[] parts) {
    map.clear();
    // This makes the table, and adds nothing.
    map.computeIfAbsent(null, key -> null);
    boolean firstGoesLast = parts.length > 1 && parts[2] != null;
    for (int part = firstGoesLast ? 3 : 1; part < parts.length; part += 2) {
      map.put(parts[part], parts[part + 1]);
    }
    if (firstGoesLast) {
      map.computeIfAbsent(parts[1], key -> parts[2]);
    }
  }

  /** Empties a container and gives it a number of buckets, or none for the default. */
  @SuppressWarnings("unchecked") // Nothing is added.
  private static void resize(Object container, int buckets) {
    float load = loadFactor(container);
    // Both size a table for a number of keys, and this number calls for three quarters of the
    // buckets.
    int enough = (int) (0.75 * buckets * load);
    int keys = buckets == 0 || enough > 0.5 * buckets * load ? enough : enough + 1;
    if (container instanceof Map<?, ?> map) {
      SerialHooks.reread(HashMap.class, map, Map.of("loadFactor", load), 0, 0);
      ((Map<Object, Object>) map)
          .putAll(
              new AbstractMap<>() {
                @Override
                public int size() {
                  return keys;
                }

                @Override
                public Set<Map.Entry<Object, Object>> entrySet() {
                  return Set.of();
                }
              });
    } else {
      SerialHooks.reread(HashSet.class, container, Map.of(), 0, load, keys);
    }
  }
}
