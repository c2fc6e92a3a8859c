package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the states and models that would give a wrong answer, because cells share them and states
 * are compared.
 */
final class Immutability {
  /** What is wrong with a class as a state, or an empty text. */
  private static final ClassValue<String> STATE_FLAWS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return flawOf(type, new HashSet<>());
        }
      };

  private static final ClassValue<String> CHANGING_FIELDS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          for (Field field : Digest.fieldsOf(type)) {
            if (!Modifier.isFinal(field.getModifiers())) {
              return field.getName();
            }
          }
          return "";
        }
      };

  private Immutability() {}

  static <S> S requireState(@Nullable S state) {
    if (state == null) {
      throw new IllegalArgumentException("The state of a cell may not be null.");
    }
    String flaw = STATE_FLAWS.get(state.getClass());
    if (!flaw.isEmpty()) {
      throw new IllegalArgumentException(
          "A "
              + state.getClass().getTypeName()
              + " cannot be the state of a cell, since "
              + flaw
              + ". Cells share their states and compare them, so use a record of numbers, enums,"
              + " strings and immutable lists.");
    }
    return state;
  }

  static void requireModel(CellModel<?, ?> model) {
    String field = CHANGING_FIELDS.get(requireNonNull(model, "model").getClass());
    if (!field.isEmpty()) {
      throw new IllegalArgumentException(
          "The field "
              + field
              + " of "
              + model.getClass().getName()
              + " is not final, but many cells and threads share one model. Keep what changes in"
              + " the cell's state.");
    }
  }

  private static String flawOf(Class<?> type, Set<Class<?>> seen) {
    if (type.isArray()) {
      return "arrays can change, and are equal only to themselves";
    }
    if (type.isPrimitive()
        || Enum.class.isAssignableFrom(type)
        || Modifier.isAbstract(type.getModifiers())
        || Digest.isJdk(type)
        || !seen.add(type)) {
      return "";
    }
    if (!CHANGING_FIELDS.get(type).isEmpty()) {
      return "the field " + CHANGING_FIELDS.get(type) + " is not final";
    }
    if (!type.isRecord()) {
      return hasEquals(type) ? "" : type.getSimpleName() + " has no equals method";
    }
    for (Field field : Digest.fieldsOf(type)) {
      String flaw = flawOf(field.getType(), seen);
      if (!flaw.isEmpty()) {
        return "it has the component " + field.getName() + ", and " + flaw;
      }
    }
    return "";
  }

  private static boolean hasEquals(Class<?> type) {
    try {
      return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError(type.getName(), impossible);
    }
  }
}
