package org.flatdevs.testing;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flatdevs.internal.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * What one object holds. The JDK's own classes are closed to reflection, so they are read as
 * containers or through {@code toString}.
 *
 * @param name empty for a container
 * @param fields the name of each part, or none for a container
 */
record Contents(String name, List<String> fields, List<@Nullable Object> parts, boolean unordered) {
  private static final Pattern ADDRESS = Pattern.compile("@\\p{XDigit}+\\b");

  /** Whether a value is shown as it prints, with no look inside. */
  static boolean isPlain(@Nullable Object value) {
    return value == null
        || value instanceof Number
        || value instanceof CharSequence
        || value instanceof Enum<?>
        || (!isContainer(value) && isJdk(value.getClass()));
  }

  static String plainText(@Nullable Object value) {
    String text = String.valueOf(value);
    if (value == null || value instanceof Number || value instanceof CharSequence) {
      return text;
    }
    return value.getClass().isSynthetic() ? "function" : ADDRESS.matcher(text).replaceAll("");
  }

  static Contents of(Object value) {
    if (!isContainer(value)) {
      return fieldsOf(value);
    }
    String type = value.getClass().getName();
    boolean unordered =
        (value instanceof Set<?> || value instanceof Map<?, ?>)
            && !type.contains("Linked")
            && !type.contains("Tree");
    return new Contents("", List.of(), new ArrayList<>(partsOf(value)), unordered);
  }

  static Contents fieldsOf(Object object) {
    List<String> names = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (Class<?> type = object.getClass(); !isJdk(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        // A synthetic field is an outer instance or a captured variable, such as a test's own log.
        if (!Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && !type.isSynthetic()) {
          names.add(field.getName());
          values.add(read(field, object));
        }
      }
    }
    Class<?> type = object.getClass();
    String name = type.isSynthetic() || type.isAnonymousClass() ? "function" : type.getSimpleName();
    return new Contents(name, names, values, false);
  }

  private static boolean isContainer(Object value) {
    return value instanceof Collection<?>
        || value instanceof Map<?, ?>
        || value instanceof Map.Entry<?, ?>
        || value instanceof Optional<?>
        || value instanceof AtomicReference<?>
        || value.getClass().isArray();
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
    if (container instanceof AtomicReference<?> reference) {
      return Optional.ofNullable(reference.get()).stream().toList();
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
