package org.flatdevs.tools.experiment;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.flatdevs.OutputPort;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Members;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * Finds a field in the messages of one port. A generic port or field says nothing of its type, so
 * what lies in one is found only as the messages come.
 */
final class MessageFields {
  private final OutputPort<?> port;

  MessageFields(OutputPort<?> port) {
    this.port = port;
  }

  /** Whether a field lies in a part whose type is unknown until the run. */
  boolean isGeneric(String field) {
    return genericPartOf(field).isPresent();
  }

  private Optional<String> genericPartOf(String field) {
    return Gauge.ofMessage(port.messageType()).stream()
        .filter(gauge -> gauge.type() == Object.class)
        .map(Gauge::name)
        .filter(part -> part.isEmpty() || (field + ".").startsWith(part + "."))
        .findFirst();
  }

  /**
   * Gives a function of a whole message.
   *
   * @param use makes a function of the field's value, or refuses the field
   */
  <R> Function<Object, R> reading(
      String field, Function<Gauge, Function<@Nullable Object, R>> use) {
    Optional<String> generic = genericPartOf(field);
    if (generic.isEmpty()) {
      return readerOf(port.messageType(), field, use);
    }
    String part = generic.get();
    String inner =
        field.substring(Math.min(field.length(), part.isEmpty() ? 0 : part.length() + 1));
    Map<Class<?>, Function<Object, R>> byClass = new HashMap<>();
    List<String> steps = part.isEmpty() ? List.of() : List.of(part.split("\\.", -1));
    return message -> {
      Object value = partOf(message, steps);
      Class<?> type =
          value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
      return byClass.computeIfAbsent(type, first -> readerOf(type, inner, use)).apply(value);
    };
  }

  private Object partOf(Object message, List<String> steps) {
    Object value = message;
    for (String step : steps) {
      value =
          Members.read(
              Choices.pick("a field", Members.fieldsOf(value.getClass()), Field::getName, step),
              value);
      if (value == null) {
        throw new Mistake("A message on " + port.name() + " has null as its " + step + ".");
      }
    }
    return value;
  }

  private <R> Function<Object, R> readerOf(
      Class<?> type, String field, Function<Gauge, Function<@Nullable Object, R>> use) {
    Gauge gauge =
        Choices.pick(
            "a field of " + type.getSimpleName(),
            Gauge.ofMessage(type),
            choice -> choice.name().isEmpty() ? "value" : choice.name(),
            field.isEmpty() ? "value" : field);
    Function<@Nullable Object, R> ofValue = use.apply(gauge);
    return message -> ofValue.apply(gauge.read(message));
  }
}
