package org.flatdevs.cells.file;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives a state with one field set to a number. It goes through JSON, so the field has the name and
 * the checks that it has in a scenario.
 */
final class FieldSetter<S> implements BiFunction<S, Double, S> {
  /** Most maps have few distinct values, and their cells can then share states. */
  private static final int MOST_REMEMBERED = 100_000;

  private final JavaType type;

  /** Null if the state is itself the number. */
  private final @Nullable String name;

  private final JavaType fieldType;
  private final Map<Map.Entry<S, Double>, S> remembered = new HashMap<>();

  FieldSetter(JavaType type, String field) {
    this.type = type;
    Map<String, JavaType> fields =
        type.isEnumType() || type.getRawClass().getClassLoader() == null
            ? Map.of("value", type)
            : new Binder().propertiesOf(type);
    String found = Binder.nameFor(field, fields.keySet());
    if (found == null) {
      throw new IllegalArgumentException(
          "A state has no field "
              + TextFile.quote(field)
              + ". Its fields are: "
              + String.join(", ", fields.keySet())
              + ".");
    }
    fieldType = requireNonNull(fields.get(found));
    name = fieldType.equals(type) ? null : found;
  }

  @Override
  public S apply(S state, Double value) {
    if (remembered.size() == MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(Map.entry(state, value), key -> set(state, value));
  }

  private S set(S state, double value) {
    JsonNode number =
        Math.abs(value) < 0x1p53 && value == Math.rint(value)
            ? LongNode.valueOf((long) value)
            : DoubleNode.valueOf(value);
    if (fieldType.hasRawClass(boolean.class) || fieldType.hasRawClass(Boolean.class)) {
      if (value != 0 && value != 1) {
        throw new IllegalArgumentException("A truth value is 0 or 1.");
      }
      number = BooleanNode.valueOf(value == 1);
    }
    try {
      return Beans.MAPPER.treeToValue(
          name == null ? number : Beans.MAPPER.<ObjectNode>valueToTree(state).set(name, number),
          type);
    } catch (ValueInstantiationException refused) {
      throw new IllegalArgumentException(Beans.causeOf(refused), refused);
    } catch (JsonProcessingException refused) {
      throw new IllegalArgumentException(
          "A field of the type " + fieldType.getRawClass().getSimpleName() + " cannot hold it.",
          refused);
    }
  }
}
