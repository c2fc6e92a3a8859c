package org.flatdevs.state.internal.copy;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the module {@code jdk.unsupported} offers to serialisation libraries: an object made without
 * its constructor, and a call of a class's own {@code readObject}. The latter is the only way to
 * shrink a hash table in place. The module is reached by reflection, since it may be absent.
 */
final class SerialHooks {
  private static final Optional<Object> FACTORY = findFactory();

  private static final ClassValue<MethodHandle> READERS =
      new ClassValue<>() {
        @Override
        protected MethodHandle computeValue(Class<?> type) {
          return (MethodHandle) ask("readObjectForSerialization", List.of(Class.class), type);
        }
      };

  private SerialHooks() {}

  private static Optional<Object> findFactory() {
    try {
      return Optional.of(
          Class.forName("sun.reflect.ReflectionFactory")
              .getMethod("getReflectionFactory")
              .invoke(null));
    } catch (ReflectiveOperationException absent) {
      return Optional.empty();
    }
  }

  static void require() {
    if (FACTORY.isEmpty()) {
      throw new IllegalArgumentException(
          "this needs the module jdk.unsupported. Require it in your module, or run java with"
              + " --add-modules jdk.unsupported.");
    }
  }

  static Constructor<?> bareConstructor(Class<?> type) throws NoSuchMethodException {
    return (Constructor<?>)
        ask(
            "newConstructorForSerialization",
            List.of(Class.class, Constructor.class),
            type,
            Object.class.getConstructor());
  }

  private static Object ask(String method, List<Class<?>> parameters, Object... arguments) {
    require();
    Object factory = FACTORY.orElseThrow();
    try {
      return factory
          .getClass()
          .getMethod(method, parameters.toArray(Class<?>[]::new))
          .invoke(factory, arguments);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /**
   * Has an object read itself again, from made-up data.
   *
   * @param fields the serial fields by name
   * @param numbers the numbers that follow them in the serial form. Any objects after those are
   *     null
   */
  static void reread(Class<?> type, Object object, Map<String, Object> fields, Number... numbers) {
    try {
      READERS.get(type).invoke(object, new Script(fields, List.of(numbers).iterator()));
    } catch (RuntimeException | Error failure) {
      throw failure;
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static final class Script extends ObjectInputStream {
    private final Map<String, Object> fields;
    private final Iterator<Number> numbers;

    Script(Map<String, Object> fields, Iterator<Number> numbers) throws IOException {
      this.fields = fields;
      this.numbers = numbers;
    }

    @Override
    public void defaultReadObject() {}

    @Override
    public int readInt() {
      return numbers.next().intValue();
    }

    @Override
    public float readFloat() {
      return numbers.next().floatValue();
    }

    @Override
    protected @Nullable Object readObjectOverride() {
      return null;
    }

    @Override
    public GetField readFields() {
      return new GetField() {
        @Override
        public ObjectStreamClass getObjectStreamClass() {
          throw new UnsupportedOperationException();
        }

        @Override
        public boolean defaulted(String name) {
          return !fields.containsKey(name);
        }

        @Override
        public boolean get(String name, boolean otherwise) {
          return (boolean) fields.getOrDefault(name, otherwise);
        }

        @Override
        public byte get(String name, byte otherwise) {
          return otherwise;
        }

        @Override
        public char get(String name, char otherwise) {
          return otherwise;
        }

        @Override
        public short get(String name, short otherwise) {
          return otherwise;
        }

        @Override
        public int get(String name, int otherwise) {
          return otherwise;
        }

        @Override
        public long get(String name, long otherwise) {
          return (long) fields.getOrDefault(name, otherwise);
        }

        @Override
        public float get(String name, float otherwise) {
          return (float) fields.getOrDefault(name, otherwise);
        }

        @Override
        public double get(String name, double otherwise) {
          return (double) fields.getOrDefault(name, otherwise);
        }

        @Override
        public Object get(String name, Object otherwise) {
          return otherwise;
        }
      };
    }
  }
}
