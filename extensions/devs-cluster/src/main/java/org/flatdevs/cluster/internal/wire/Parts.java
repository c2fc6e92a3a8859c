package org.flatdevs.cluster.internal.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.internal.random.RandomStream;
import org.flatdevs.parallel.internal.state.Containers;
import org.flatdevs.parallel.internal.state.Fields;
import org.jspecify.annotations.Nullable;

/** Takes apart and puts together the objects that can travel. */
final class Parts {
  private Parts() {}

  /** The elements of a container, or the values of the fields of a modeller's object. */
  static @Nullable Object[] of(Object object) {
    if (!hasFields(object)) {
      return Containers.contents(object);
    }
    return Fields.of(object.getClass()).stream().map(field -> Fields.read(field, object)).toArray();
  }

  static boolean hasFields(Object object) {
    return !(object.getClass().isArray()
        || Fields.isJdk(object.getClass())
        || object instanceof Enum<?>
        || object instanceof RandomStream);
  }

  /** Whether it holds parts that cannot be replaced. */
  static boolean areFixed(Object object) {
    return object instanceof Record
        || object instanceof Optional<?>
        || ((object instanceof Iterable<?> || object instanceof Map<?, ?>)
            && !Containers.isRefillable(object));
  }

  /** Makes a record or an immutable container of some type. */
  static Object assemble(Class<?> type, @Nullable Object[] parts) {
    if (type.isRecord()) {
      return record(type, parts);
    }
    if (Map.class.isAssignableFrom(type)) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < parts.length; i += 2) {
        map.put(parts[i], parts[i + 1]);
      }
      if (2 * map.size() < parts.length) {
        throw new IllegalArgumentException("Two keys are equal.");
      }
      return Map.copyOf(map);
    }
    if (type == Optional.class) {
      return Optional.ofNullable(parts[0]);
    }
    return Set.class.isAssignableFrom(type) ? Set.of(parts) : Stream.of(parts).toList();
  }

  private static Object record(Class<?> type, @Nullable Object[] parts) {
    List<String> names = Fields.of(type).stream().map(Field::getName).toList();
    List<RecordComponent> components = List.of(type.getRecordComponents());
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(
          components.stream().map(part -> parts[names.indexOf(part.getName())]).toArray());
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(
          "The record " + type.getName() + " cannot be made again.", failure);
    }
  }

  static boolean areSame(@Nullable Object[] one, @Nullable Object[] other) {
    return one.length == other.length
        && IntStream.range(0, one.length).allMatch(i -> one[i] == other[i]);
  }

  static Set<Object> reachableFrom(Object root) {
    Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>());
    found.add(root);
    for (Deque<Object> waiting = new ArrayDeque<>(found); !waiting.isEmpty(); ) {
      for (Object part : of(waiting.remove())) {
        if (part != null && found.add(part)) {
          waiting.add(part);
        }
      }
    }
    return found;
  }
}
