package org.flatdevs.processor.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.flatdevs.processor.lang.Generics;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Component;
import org.flatdevs.processor.report.Site;
import org.flatdevs.processor.report.Tag;
import org.jspecify.annotations.Nullable;

/** Sorts the fields of a coupled model into components and parameters. */
final class ComponentReader {
  /** Stops the unwrapping of a class that is a list of itself. */
  private static final int MAX_RANK = 32;

  final SortedMap<String, Component> components = new TreeMap<>();
  final Map<String, VariableElement> parameters = new HashMap<>();

  private final Reading reading;
  private final Java java;
  private final ModelTypes modelTypes;
  private @Nullable Map<String, ExecutableElement> getters;

  ComponentReader(Reading reading) {
    this.reading = reading;
    java = reading.java;
    modelTypes = new ModelTypes(java);
  }

  void readFieldsOf(TypeElement owner) {
    for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
      if (field.getModifiers().contains(Modifier.STATIC)) {
        parameters.put(Java.nameOf(field), field);
      } else {
        read(field);
      }
    }
  }

  private void read(VariableElement field) {
    TypeMirror declared = reading.inherited(field.asType(), field);
    Site site = reading.locate(field);
    if (!reading.isResolved(declared, site)) {
      add(field, 0, true, List.of());
      return;
    }
    TypeMirror type = ModelTypes.upperBound(declared);
    int rank = 0;
    boolean optional = false;
    for (int depth = 0; depth < MAX_RANK && modelTypes.of(type).isEmpty(); depth++) {
      Optional<TypeMirror> element = elementOf(type);
      if (element.isEmpty()) {
        break;
      }
      optional |= Java.is(type, "java.util.Optional");
      rank += Java.is(type, "java.util.Optional") ? 0 : 1;
      type = ModelTypes.upperBound(element.get());
    }
    List<DeclaredType> models = modelTypes.of(type);
    if (!models.isEmpty()) {
      add(field, rank, optional, reading.isRaw(type, site) ? List.of() : usable(models, site));
      return;
    }
    Optional<String> hidden = modelTypes.hiddenModels(type);
    if (hidden.isPresent()) {
      reading.problems.add(
          Tag.UNSUPPORTED_CONTAINER, site, "The field %s %s", field.getSimpleName(), hidden.get());
      add(field, 0, true, List.of());
    } else {
      parameters.put(Java.nameOf(field), field);
    }
  }

  /** What an array, a list or an optional holds. */
  private Optional<TypeMirror> elementOf(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return Optional.of(((ArrayType) type).getComponentType());
    }
    if (type.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    return java.asSupertype((DeclaredType) type, "java.util.List")
        .or(() -> java.asSupertype((DeclaredType) type, "java.util.Optional"))
        .flatMap(
            container -> container.getTypeArguments().stream().<TypeMirror>map(a -> a).findFirst());
  }

  /** The types, or none if the parent's adapter could not reach the adapter of one of them. */
  private List<DeclaredType> usable(List<DeclaredType> models, Site site) {
    for (DeclaredType model : models) {
      TypeElement element = Java.elementOf(model);
      if (reading.origins.lacksAdapter(element)) {
        reading.origins.reportNotProcessed(element, site.element(), reading.problems);
        return List.of();
      }
      if (!reading.access.canSeePackageOf(element)) {
        reading.isUsable(Generics.withWildcards(java, element), site);
        return List.of();
      }
    }
    return models;
  }

  private void add(VariableElement field, int rank, boolean optional, List<DeclaredType> types) {
    String name = Java.nameOf(field);
    Element accessor = types.isEmpty() ? field : accessorOf(field);
    if (components.put(name, new Component(name, field, accessor, rank, optional, types)) != null) {
      reading.problems.add(
          Tag.BAD_MODEL,
          reading.locate(field),
          "%s has two components named \"%s\", since this field hides an inherited one. Rename it.",
          reading.name(),
          name);
    }
  }

  private Element accessorOf(VariableElement field) {
    if (reading.access.canUse(field)) {
      return field;
    }
    String name = Java.nameOf(field);
    String getter = "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    for (String candidate : List.of(name, getter)) {
      ExecutableElement method = getters().get(candidate);
      if (method != null
          && java.types()
              .isSameType(
                  java.types().erasure(method.getReturnType()),
                  java.types().erasure(field.asType()))) {
        return method;
      }
    }
    reading.problems.add(
        Tag.INACCESSIBLE_MEMBER,
        reading.locate(field),
        "Generated code cannot read the component %s. Make the field package-private, or add a"
            + " method %1$s() or %s() that returns it.",
        name,
        getter);
    return field;
  }

  private Map<String, ExecutableElement> getters() {
    if (getters == null) {
      getters = new HashMap<>();
      for (ExecutableElement method : reading.methods()) {
        if (method.getParameters().isEmpty()
            && !method.getModifiers().contains(Modifier.STATIC)
            && reading.access.canUse(method)) {
          getters.putIfAbsent(Java.nameOf(method), method);
        }
      }
    }
    return getters;
  }
}
