package org.flatdevs.cells;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Hashes a space's parameters to 64 bits that are the same in every JVM and release, so that a
 * checkpoint can refuse another scenario. What cannot be read, such as a lambda, counts as nothing.
 */
final class Digest {
  private static final int DEEPEST = 16;

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          SortedMap<String, Field> fields = new TreeMap<>();
          for (Class<?> level = type;
              level != null && !isJdk(level);
              level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
              if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
                fields.putIfAbsent(field.getName(), field);
              }
            }
          }
          return List.copyOf(fields.values());
        }
      };

  private final IdentityHashMap<Object, Long> known = new IdentityHashMap<>();

  /** Adds a number to a hash, with the output function of SplitMix64. */
  static long mix(long hash, long value) {
    long bits = hash + (value + 1) * 0x9e3779b97f4a7c15L;
    bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
    return bits ^ bits >>> 31;
  }

  /** The instance fields of a modeller's class, by name. */
  static List<Field> fieldsOf(Class<?> type) {
    return FIELDS.get(type);
  }

  static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  long ofAll(Object... values) {
    return ofParts(values, 0);
  }

  private long of(@Nullable Object value, int depth) {
    if (value instanceof Double || value instanceof Float) {
      return Double.doubleToLongBits(((Number) value).doubleValue());
    }
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    if (value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof BigInteger
        || value instanceof BigDecimal) {
      return value.hashCode();
    }
    if (value instanceof CellId || value instanceof Offset) {
      return value.toString().hashCode();
    }
    if (value instanceof Grid grid) {
      return mix(grid.toString().hashCode(), of(grid.idOf(0), depth));
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (value == null || depth > DEEPEST || value.getClass().isHidden()) {
      return 0;
    }
    // An object that is met inside itself counts as nothing there.
    Long hash = known.putIfAbsent(value, 0L);
    if (hash == null) {
      hash = ofParts(value, depth + 1);
      known.put(value, hash);
    }
    return hash;
  }

  private long ofParts(Object value, int depth) {
    long hash = 0;
    if (value.getClass().isArray()) {
      for (int i = 0, length = Array.getLength(value); i < length; i++) {
        hash = mix(hash, of(Array.get(value, i), depth));
      }
    } else if (value instanceof Collection<?> elements) {
      for (Object element : elements) {
        hash =
            value instanceof List<?>
                ? mix(hash, of(element, depth))
                : hash + mix(0, of(element, depth));
      }
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        hash += mix(of(entry.getKey(), depth), of(entry.getValue(), depth));
      }
    } else if (value instanceof Optional<?> optional) {
      hash = of(optional.orElse(null), depth);
    } else if (!isJdk(value.getClass())) {
      hash = value.getClass().getName().hashCode();
      for (Field field : fieldsOf(value.getClass())) {
        hash = mix(hash, of(read(field, value), depth));
      }
    }
    return hash;
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.trySetAccessible() ? field.get(owner) : null;
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }
}
