package org.flatdevs.parallel.internal.state;

import com.esotericsoftware.kryo.Kryo;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** The instance fields of a modeller's class, inherited ones included. */
public final class Fields {
  private static final ClassValue<List<Field>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            Stream.of(level.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .forEach(fields::add);
          }
          fields.forEach(Field::trySetAccessible);
          return List.copyOf(fields);
        }
      };

  private Fields() {}

  public static List<Field> of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  public static boolean areOpen(Class<?> type) {
    return of(type).stream().allMatch(Field::trySetAccessible);
  }

  public static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }

  public static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  /**
   * Makes a Kryo that uses plain reflection. Left to itself it uses {@code sun.misc.Unsafe}, for
   * which JDK 24 and later print a warning, and the only switch is this property.
   */
  public static <K extends Kryo> K kryo(Supplier<K> constructor) {
    System.getProperties().putIfAbsent("kryo.unsafe", "false");
    K kryo = constructor.get();
    kryo.setRegistrationRequired(false);
    kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
    return kryo;
  }
}
