package org.flatdevs.tools.internal.events;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Numerals;
import org.flatdevs.tools.internal.value.Scalars;

/**
 * The cells that make one type of message: one for a simple type, and one for each simple part of a
 * record.
 */
final class MessageForm {
  static final String VALUE = "value";

  private interface Maker {
    Object make(Iterator<String> cells, Numerals numerals);
  }

  /** The name of each cell, in order. */
  final List<String> names = new ArrayList<>();

  private final Maker maker;

  MessageForm(Class<?> type) {
    maker = makerOf(type, "", List.of());
  }

  Object make(List<String> cells, Numerals numerals) {
    return maker.make(cells.iterator(), numerals);
  }

  private Maker makerOf(Class<?> type, String name, List<Class<?>> enclosing) {
    Optional<Scalars.Parser> parser = Scalars.parserOf(type);
    if (parser.isPresent()) {
      String column = name.isEmpty() ? VALUE : name;
      names.add(column);
      boolean mayBeEmpty = type == String.class && !name.isEmpty();
      return (cells, numerals) -> parse(parser.get(), column, cells.next(), mayBeEmpty, numerals);
    }
    if (!type.isRecord() || enclosing.contains(type)) {
      throw new Mistake(
          "a "
              + type.getSimpleName()
              + " cannot be read from text. Use a number, a string, an enum, a record of those, or"
              + " a type with a static parse(String).");
    }
    List<Class<?>> deeper = Stream.concat(enclosing.stream(), Stream.of(type)).toList();
    List<Maker> parts = new ArrayList<>();
    for (RecordComponent part : type.getRecordComponents()) {
      parts.add(
          makerOf(
              part.getType(),
              name.isEmpty() ? part.getName() : name + "." + part.getName(),
              deeper));
    }
    Constructor<?> constructor = constructorOf(type);
    return (cells, numerals) -> {
      Object[] values = new Object[parts.size()];
      Arrays.setAll(values, i -> parts.get(i).make(cells, numerals));
      try {
        return constructor.newInstance(values);
      } catch (ReflectiveOperationException refused) {
        throw new Mistake(
            type.getSimpleName()
                + " refused "
                + Mistake.quote(Arrays.toString(values))
                + ": "
                + requireNonNullElse(refused.getCause(), refused));
      }
    };
  }

  private static Object parse(
      Scalars.Parser parser, String column, String cell, boolean mayBeEmpty, Numerals numerals) {
    if (cell.isEmpty() && !mayBeEmpty) {
      throw new Mistake("the cell for " + column + " is empty.");
    }
    try {
      return parser.parse(cell, numerals);
    } catch (Mistake mistake) {
      throw mistake.at(column);
    }
  }

  private static Constructor<?> constructorOf(Class<?> type) {
    Class<?>[] parts =
        Stream.of(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    return Stream.of(type.getDeclaredConstructors())
        .filter(
            constructor ->
                Arrays.equals(constructor.getParameterTypes(), parts)
                    && constructor.trySetAccessible())
        .findFirst()
        .orElseThrow(
            () -> new Mistake(type.getName() + " is closed to reflection. Open its package."));
  }
}
