package org.flatdevs.cluster.internal.wire;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.parallel.internal.state.Containers;
import org.flatdevs.parallel.internal.state.Fields;
import org.flatdevs.parallel.internal.state.Sameness;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a model reaches through final fields, which the modeller may hold too. A state
 * that comes back from a node has copies of them, so their contents are moved into the originals,
 * and each reference to a copy is made to lead to its original.
 */
final class Homecoming {
  private final Object model;
  private final Map<Field, @Nullable Object> finals = new LinkedHashMap<>();

  /** For each object that arrived, the one that stands for it here. */
  private final IdentityHashMap<Object, Object> homes = new IdentityHashMap<>();

  private final Deque<Object> waiting = new ArrayDeque<>();

  /** Call it before the state is read into the model. */
  Homecoming(Object model) {
    this.model = model;
    for (Field field : Fields.of(model.getClass())) {
      if (Modifier.isFinal(field.getModifiers())) {
        finals.put(field, Fields.read(field, model));
      }
    }
  }

  /** What was read is the model itself, unless that is a record. */
  void finish(Object read) {
    settle(read, model);
    finals.forEach((field, original) -> pair(Fields.read(field, read), original));
    if (homes.size() > 1) {
      moveIn();
    }
  }

  private void settle(Object arrived, Object home) {
    homes.put(arrived, home);
    waiting.add(arrived);
  }

  /** Goes down what never changes, since there each copy is in the place of its original. */
  private void pair(@Nullable Object arrived, @Nullable Object original) {
    if (arrived == null || original == null || arrived == original || homes.containsKey(arrived)) {
      return;
    }
    if (arrived instanceof Map<?, ?> map
        && original instanceof Map<?, ?> own
        && Parts.areFixed(own)) {
      own.forEach((key, value) -> pair(map.get(key), value));
    } else if (Parts.areFixed(original)
        && !Parts.hasFields(original)
        && !(original instanceof Set<?>)) {
      @Nullable Object[] copies = Parts.of(arrived);
      @Nullable Object[] parts = Parts.of(original);
      IntStream.range(0, Math.min(copies.length, parts.length))
          .forEach(i -> pair(copies[i], parts[i]));
    } else if (arrived.getClass() == original.getClass()) {
      pairAlike(arrived, original);
    }
  }

  private void pairAlike(Object arrived, Object original) {
    if (Parts.hasFields(original)) {
      if (!(original instanceof Record)) {
        settle(arrived, original);
      }
      for (Field field : Fields.of(original.getClass())) {
        if (Modifier.isFinal(field.getModifiers())) {
          pair(Fields.read(field, arrived), Fields.read(field, original));
        }
      }
      if (original instanceof Record && standsFor(original, arrived)) {
        homes.put(arrived, original);
      }
    } else if (original.getClass().isArray()
        || Containers.isRefillable(original)
        || Containers.copyCell(arrived, original)) {
      settle(arrived, original);
    }
  }

  /** Making a record again would have its constructor copy a container that is not yet filled. */
  private boolean standsFor(Object original, Object arrived) {
    @Nullable Object[] copies = Parts.of(arrived);
    @Nullable Object[] parts = Parts.of(original);
    return IntStream.range(0, parts.length)
        .allMatch(
            i ->
                copies[i] == null
                    || homes.get(copies[i]) == parts[i]
                    || Sameness.areInterchangeable(copies[i], parts[i]));
  }

  /** Containers are filled last, since a key or a comparator may read any field. */
  private void moveIn() {
    Deque<Runnable> hashed = new ArrayDeque<>();
    Deque<Runnable> sorted = new ArrayDeque<>();
    while (!waiting.isEmpty()) {
      Object arrived = waiting.remove();
      Object home = homes.getOrDefault(arrived, arrived);
      @Nullable Object[] parts = homesOf(Parts.of(arrived));
      if (home.getClass().isArray()) {
        System.arraycopy(
            home instanceof Object[] ? parts : arrived, 0, home, 0, Array.getLength(home));
      } else if (Containers.isRefillable(home)) {
        (Containers.isSorted(home) ? sorted : hashed).push(() -> Containers.refill(home, parts));
      } else if (Parts.hasFields(home) && !(home instanceof Record)) {
        List<Field> fields = Fields.of(home.getClass());
        IntStream.range(0, parts.length).forEach(i -> set(fields.get(i), home, parts[i]));
      }
    }
    hashed.forEach(Runnable::run);
    sorted.forEach(Runnable::run);
  }

  private @Nullable Object[] homesOf(@Nullable Object[] arrived) {
    return Stream.of(arrived).map(part -> part == null ? null : homeOf(part)).toArray();
  }

  private Object homeOf(Object arrived) {
    Object home = homes.get(arrived);
    if (home != null) {
      return home;
    }
    if (Parts.areFixed(arrived)) {
      @Nullable Object[] copies = Parts.of(arrived);
      @Nullable Object[] parts = homesOf(copies);
      home = Parts.areSame(copies, parts) ? arrived : Parts.assemble(arrived.getClass(), parts);
      homes.put(arrived, home);
      return home;
    }
    if (arrived instanceof Object[]
        || Parts.hasFields(arrived)
        || Containers.isRefillable(arrived)) {
      settle(arrived, arrived);
    }
    return arrived;
  }

  private static void set(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }
}
