package org.flatdevs.state.internal.copy;

import java.util.Optional;
import org.flatdevs.Deferred;
import org.flatdevs.Population;
import org.flatdevs.internal.engine.Deferreds;
import org.flatdevs.internal.engine.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The one list of what a state may hold: the modeller's own classes, arrays, the JDK's {@link
 * Values}, and the JDK classes that {@link JdkContainers} and {@link JdkObjects} name. All else is
 * unknown.
 */
public final class CopyStrategies {
  private static final CopyStrategy VALUE = new CopyStrategy(CopyStrategy.Kind.VALUE, "value") {};
  public static final CopyStrategy UNKNOWN = new CopyStrategy(CopyStrategy.Kind.UNKNOWN, null) {};

  /** Its one part is its model, or null. Its factory is never copied. */
  private static final CopyStrategy DEFERRED =
      new SimpleStrategy<Deferred<?>>(
          "Deferred",
          deferred -> new Object[] {Deferreds.modelOf(deferred)},
          null,
          parts -> Deferreds.holding(parts[0]));

  private static final ClassValue<CopyStrategy> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected CopyStrategy computeValue(Class<?> type) {
          return choose(type);
        }
      };

  private static final ClassValue<CopyStrategy> PARTIAL =
      new ClassValue<>() {
        @Override
        protected CopyStrategy computeValue(Class<?> type) {
          if (Population.class.isAssignableFrom(type)) {
            return UNKNOWN;
          }
          if (ContentsStrategy.covers(type)) {
            return new ContentsStrategy(type);
          }
          return isJdk(type) ? UNKNOWN : FieldStrategy.of(type);
        }
      };

  private CopyStrategies() {}

  /**
   * Reads what it can of an object that cannot be copied: its contents, or else the modeller's own
   * fields.
   */
  public static CopyStrategy partial(Class<?> type) {
    return PARTIAL.get(type);
  }

  public static CopyStrategy of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** Whether a part is an object with parts of its own, and not null, a value or primitives. */
  public static boolean isObject(@Nullable Object part) {
    return part != null && of(part.getClass()) != VALUE;
  }

  /** The strategy of one of the listed classes, by its name in a file. */
  public static Optional<CopyStrategy> listed(String name) {
    if (name.equals(DEFERRED.name)) {
      return Optional.of(DEFERRED);
    }
    return name.equals(LambdaStrategy.INSTANCE.name)
        ? Optional.of(LambdaStrategy.INSTANCE)
        : JdkContainers.named(name).or(() -> JdkObjects.named(name));
  }

  public static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  private static CopyStrategy choose(Class<?> type) {
    if (type == Primitives.class || Values.includes(type)) {
      return VALUE;
    }
    if (type.isArray()) {
      return new ArrayStrategy(type);
    }
    if (Deferred.class.isAssignableFrom(type)) {
      return DEFERRED;
    }
    if (isJdk(type) || type == RandomStream.class) {
      return JdkContainers.of(type).or(() -> JdkObjects.of(type)).orElse(UNKNOWN);
    }
    return type.isInterface()
            || Population.class.isAssignableFrom(type)
            || FieldStrategy.hasClosedFields(type)
        ? UNKNOWN
        : FieldStrategy.of(type);
  }
}
