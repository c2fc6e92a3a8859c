package org.flatdevs.cells.file;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a state with one field set to a number. The field has the name that it has in a scenario.
 */
final class FieldSetter<S> implements BiFunction<S, Double, S> {
  /** Most maps have few distinct values, and their cells can then share states. */
  private static final int MOST_REMEMBERED = 100_000;

  private final Class<?> fieldType;

  /** Makes a state from the one so far and the field's new value. */
  private final BiFunction<Object, Object, Object> change;

  private final Map<Map.Entry<S, Double>, S> remembered = new HashMap<>();

  FieldSetter(JavaType type, String field) {
    boolean isOneValue = type.isEnumType() || type.getRawClass().getClassLoader() == null;
    Map<String, JavaType> fields =
        isOneValue ? Map.of("value", type) : new Binder().propertiesOf(type);
    String name = Binder.nameFor(field, fields.keySet());
    if (name == null) {
      throw new IllegalArgumentException(
          "A state has no field "
              + TextFile.quote(field)
              + ". Its fields are: "
              + String.join(", ", fields.keySet())
              + ".");
    }
    fieldType =
        MethodType.methodType(requireNonNull(fields.get(name)).getRawClass()).unwrap().returnType();
    if (!fieldType.isEnum() && (!fieldType.isPrimitive() || fieldType == char.class)) {
      throw new IllegalArgumentException(
          "The field "
              + name
              + " has the type "
              + fieldType.getSimpleName()
              + ", but a file of values can set only a number, a boolean or an enum.");
    }
    change =
        isOneValue
            ? (state, value) -> value
            : PlainTypes.isRecord(type)
                ? changeOfRecord(type.getRawClass(), name)
                : (state, value) -> setInBean(state, type, name, value);
  }

  @Override
  @SuppressWarnings("unchecked") // A change keeps the type of the state.
  public S apply(S state, Double value) {
    if (remembered.size() == MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(
        Map.entry(state, value), key -> (S) change.apply(state, convert(value)));
  }

  private Object convert(double value) {
    if (fieldType.isEnum()) {
      Object[] constants = fieldType.getEnumConstants();
      return constants[(int) whole(value, 0, constants.length - 1)];
    }
    if (fieldType == float.class && Float.isInfinite((float) value)) {
      throw new IllegalArgumentException("It is too large for a float.");
    }
    return switch (fieldType.getName()) {
      case "boolean" -> whole(value, 0, 1) == 1;
      case "byte" -> (byte) whole(value, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case "short" -> (short) whole(value, Short.MIN_VALUE, Short.MAX_VALUE);
      case "int" -> (int) whole(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
      // Beyond these, the double may not be the number that was written.
      case "long" -> whole(value, 1 - (1L << 53), (1L << 53) - 1);
      case "float" -> (float) value;
      default -> value;
    };
  }

  private long whole(double value, long least, long most) {
    if (value != Math.rint(value) || (long) value < least || (long) value > most) {
      throw new IllegalArgumentException(
          "A field of the type "
              + fieldType.getSimpleName()
              + " takes a whole number from "
              + least
              + " to "
              + most
              + ".");
    }
    return (long) value;
  }

  private static BiFunction<Object, Object, Object> changeOfRecord(Class<?> record, String name) {
    List<Method> accessors =
        Stream.of(record.getRecordComponents()).map(RecordComponent::getAccessor).toList();
    accessors.forEach(Method::trySetAccessible);
    Constructor<?> constructor = PlainTypes.constructorOf(record);
    return (state, value) -> {
      try {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Method accessor : accessors) {
          arguments.add(accessor.getName().equals(name) ? value : accessor.invoke(state));
        }
        return constructor.newInstance(arguments.toArray());
      } catch (ReflectiveOperationException refused) {
        throw new IllegalArgumentException(PlainTypes.causeOf(refused, record), refused);
      }
    };
  }

  private static Object setInBean(Object state, JavaType type, String name, Object value) {
    ObjectNode tree = Beans.MAPPER.valueToTree(state);
    tree.set(name, Beans.MAPPER.valueToTree(value));
    try {
      // A method such as isBurning() adds a key that is no field.
      return Beans.MAPPER
          .reader()
          .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .treeToValue(tree, type);
    } catch (JsonProcessingException refused) {
      throw new IllegalArgumentException(Beans.causeOf(refused), refused);
    }
  }
}
