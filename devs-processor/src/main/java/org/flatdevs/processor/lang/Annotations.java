package org.flatdevs.processor.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads annotations as mirrors, which keep their positions and survive unresolved values. */
public final class Annotations {
  /** What javac gives for a constant or a class that it has not found. */
  private static final String UNRESOLVED = "<error>";

  private Annotations() {}

  public static boolean has(Element element, String name) {
    return find(element, name).isPresent();
  }

  public static Optional<AnnotationMirror> find(Element element, String name) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (Java.is(annotation.getAnnotationType(), name)) {
        return Optional.of(annotation);
      }
    }
    return Optional.empty();
  }

  /** Every use of a repeatable annotation whose container is its nested {@code List}. */
  public static List<AnnotationMirror> repeated(Element element, String name) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (Java.is(annotation.getAnnotationType(), name)) {
        found.add(annotation);
      } else if (Java.is(annotation.getAnnotationType(), name + ".List")) {
        for (AnnotationValue item : values(annotation, "value")) {
          if (item.getValue() instanceof AnnotationMirror inner) {
            found.add(inner);
          }
        }
      }
    }
    return found;
  }

  /** An attribute's value, if it is written out. */
  public static @Nullable AnnotationValue value(AnnotationMirror annotation, String attribute) {
    return annotation.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
        .<AnnotationValue>map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  /** The items of an array attribute. */
  public static List<AnnotationValue> values(AnnotationMirror annotation, String attribute) {
    AnnotationValue value = value(annotation, attribute);
    if (value == null) {
      return List.of();
    }
    return value.getValue() instanceof List<?> items
        ? items.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  /** A string, or the name of an enum constant; empty if there is no value. */
  public static String text(@Nullable AnnotationValue value) {
    if (value == null) {
      return "";
    }
    return value.getValue() instanceof VariableElement constant
        ? Java.nameOf(constant)
        : String.valueOf(value.getValue());
  }

  /** A value, at any depth, that the compiler could not resolve. */
  public static Optional<AnnotationValue> unresolved(AnnotationMirror annotation) {
    return annotation.getElementValues().keySet().stream()
        .flatMap(attribute -> values(annotation, Java.nameOf(attribute)).stream())
        .filter(
            value ->
                UNRESOLVED.equals(value.getValue())
                    || (value.getValue() instanceof TypeMirror type
                        && Java.unresolved(type).isPresent()))
        .findFirst();
  }

  /** Whether a boolean element is written as true. */
  public static boolean isSet(AnnotationMirror annotation, String element) {
    return text(value(annotation, element)).equals("true");
  }
}
