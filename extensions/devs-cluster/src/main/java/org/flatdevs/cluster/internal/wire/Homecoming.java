package org.flatdevs.cluster.internal.wire;

import static java.util.Objects.requireNonNullElseGet;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.flatdevs.internal.random.RandomStream;
import org.flatdevs.parallel.internal.state.Containers;
import org.flatdevs.parallel.internal.state.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a model reaches through final fields, which the modeller may hold too. A state
 * that comes back from a node has copies of them, so their contents are moved into the originals.
 */
final class Homecoming {
  private final Object model;
  private final Map<Field, Object> originals = new LinkedHashMap<>();
  private final Set<Object> done = Collections.newSetFromMap(new IdentityHashMap<>());

  private final IdentityHashMap<Object, Object> originalOf = new IdentityHashMap<>();

  /** These go in last, since a key or a comparator may read what is still to be poured. */
  private final IdentityHashMap<Object, @Nullable Object[]> newContents = new IdentityHashMap<>();

  /** Call it before the state is read into the model. */
  Homecoming(Object model) {
    this.model = model;
    for (Field field : Fields.of(model.getClass())) {
      Object value = Fields.read(field, model);
      if (value != null && Modifier.isFinal(field.getModifiers())) {
        originals.put(field, value);
      }
    }
  }

  /** What was read is the model itself, unless that is a record. */
  void finish(Object read) {
    done.add(model);
    originals.forEach(
        (field, original) -> set(field, model, pour(Fields.read(field, read), original)));
    if (!originalOf.isEmpty()) {
      redirect();
    }
  }

  /** Makes every other reference to a copy that was poured lead to its original too. */
  private void redirect() {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(List.of(model));
    UnaryOperator<@Nullable Object> follow =
        value -> {
          Object target = originalOf.getOrDefault(value, value);
          if (target != null && seen.add(target)) {
            waiting.add(target);
          }
          return target;
        };
    Deque<Runnable> refills = new ArrayDeque<>();
    Deque<Runnable> sorted = new ArrayDeque<>();
    while (!waiting.isEmpty()) {
      Object holder = waiting.remove();
      if (holder.getClass().isArray() || Fields.isJdk(holder.getClass())) {
        @Nullable Object[] contents =
            requireNonNullElseGet(newContents.get(holder), () -> Containers.contents(holder));
        Arrays.setAll(contents, i -> follow.apply(contents[i]));
        if (Containers.isRefillable(holder)) {
          (Containers.isSorted(holder) ? sorted : refills)
              .push(() -> Containers.refill(holder, contents));
        }
      } else if (!(holder instanceof Enum<?> || holder instanceof RandomStream)) {
        for (Field field : Fields.of(holder.getClass())) {
          if (!field.getType().isPrimitive()) {
            set(field, holder, follow.apply(Fields.read(field, holder)));
          }
        }
      }
    }
    refills.forEach(Runnable::run);
    sorted.forEach(Runnable::run);
  }

  /** Returns whichever of the two now holds the contents. */
  private @Nullable Object pour(@Nullable Object arrived, @Nullable Object original) {
    if (arrived == null
        || original == null
        || arrived == original
        || arrived.getClass() != original.getClass()) {
      return arrived;
    }
    Class<?> type = original.getClass();
    if (type.isArray()) {
      System.arraycopy(arrived, 0, original, 0, Array.getLength(original));
    } else if (Containers.isRefillable(original)) {
      newContents.put(original, Containers.contents(arrived));
    } else if (Fields.isJdk(type) || original instanceof RandomStream) {
      if (!Containers.copyCell(arrived, original)) {
        return arrived;
      }
    } else if (done.add(original)) {
      for (Field field : Fields.of(type)) {
        Object value = Fields.read(field, arrived);
        set(
            field,
            original,
            Modifier.isFinal(field.getModifiers())
                ? pour(value, Fields.read(field, original))
                : value);
      }
    }
    originalOf.put(arrived, original);
    return original;
  }

  private static void set(Field field, Object owner, @Nullable Object value) {
    try {
      if (!owner.getClass().isRecord()) {
        field.set(owner, value);
      }
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }
}
