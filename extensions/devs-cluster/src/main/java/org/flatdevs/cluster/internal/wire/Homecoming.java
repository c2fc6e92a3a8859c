package org.flatdevs.cluster.internal.wire;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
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
      Containers.refill(original, Containers.contents(arrived));
    } else if (Containers.copyCell(arrived, original)) {
      return original;
    } else if (Fields.isJdk(type)) {
      return arrived;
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
