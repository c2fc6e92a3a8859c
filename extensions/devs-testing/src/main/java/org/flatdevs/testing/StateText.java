package org.flatdevs.testing;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flatdevs.internal.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * An object's contents as text, field by field, to tell whether two states are the same. The JDK's
 * own classes are closed to reflection, so they are read as collections or through {@code
 * toString}.
 */
final class StateText {
  /** Deeper than this, a linked structure is cut off so as to spare the stack. */
  private static final int MAX_DEPTH = 400;

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Objects whose contents are left out. */
  private final Set<Object> opaque;

  private StateText(Set<Object> opaque) {
    this.opaque = opaque;
  }

  static Map<String, String> fieldsOf(Object model) {
    StateText text = new StateText(Set.of());
    text.seen.add(model);
    return text.fields(model, 0);
  }

  static String of(Object value) {
    return of(value, Set.of());
  }

  static String of(Object value, Set<Object> opaque) {
    return new StateText(opaque).text(value, 0);
  }

  private Map<String, String> fields(Object object, int depth) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Class<?> type = object.getClass(); !isJdk(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        // A synthetic field is an outer instance or a captured variable, such as a test's own log.
        if (!Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && !type.isSynthetic()) {
          fields.merge(
              field.getName(),
              text(read(field, object), depth + 1),
              (own, hidden) -> own + " over " + hidden);
        }
      }
    }
    return fields;
  }

  private String text(@Nullable Object value, int depth) {
    if (value == null
        || value instanceof Number
        || value instanceof CharSequence
        || value instanceof Enum<?>) {
      return String.valueOf(value);
    }
    boolean isContainer =
        value instanceof Collection<?>
            || value instanceof Map<?, ?>
            || value instanceof Map.Entry<?, ?>
            || value instanceof Optional<?>
            || value.getClass().isArray();
    if (!isContainer && isJdk(value.getClass())) {
      String own = value.toString();
      return own.endsWith("@" + Integer.toHexString(value.hashCode()))
              || value.getClass().isSynthetic()
          ? ""
          : own;
    }
    if (depth > MAX_DEPTH || opaque.contains(value) || !seen.add(value)) {
      return "...";
    }
    if (!isContainer) {
      return (value.getClass().isSynthetic() ? "function" : value.getClass().getSimpleName())
          + fields(value, depth);
    }
    // Each part of a hash table is read by itself, since the order of reading may differ.
    boolean unordered =
        (value instanceof Set<?> || value instanceof Map<?, ?>)
            && !value.getClass().getName().matches(".*(Linked|Tree).*");
    List<String> parts = new ArrayList<>();
    for (Object part : partsOf(value)) {
      parts.add(unordered ? fork().text(part, depth + 1) : text(part, depth + 1));
    }
    if (unordered) {
      Collections.sort(parts);
    }
    return parts.toString();
  }

  private StateText fork() {
    StateText fork = new StateText(opaque);
    fork.seen.addAll(seen);
    return fork;
  }

  private static Collection<?> partsOf(Object container) {
    if (container instanceof Collection<?> collection) {
      return collection;
    }
    if (container instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
          .toList();
    }
    if (container instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    if (container instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return IntStream.range(0, Array.getLength(container))
        .mapToObj(i -> Array.get(container, i))
        .toList();
  }

  private static @Nullable Object read(Field field, Object object) {
    try {
      return field.trySetAccessible() ? field.get(object) : closed(field, object);
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static Object closed(Field field, Object object) {
    if (object instanceof RandomStream stream) {
      return stream.lowWord();
    }
    throw new IllegalStateException(
        "The checks cannot read "
            + field
            + ". Open its package to org.flatdevs.testing, or run the tests on the class path.");
  }

  private static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }
}
