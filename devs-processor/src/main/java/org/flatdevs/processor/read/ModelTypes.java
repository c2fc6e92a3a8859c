package org.flatdevs.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.flatdevs.processor.lang.Annotations;
import org.flatdevs.processor.lang.Generics;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Api;

/** Works out which models a value of some type can be. */
final class ModelTypes {
  private final Java java;

  ModelTypes(Java java) {
    this.java = java;
  }

  /** A wildcard or a type variable as the class that bounds it. */
  static TypeMirror upperBound(TypeMirror type) {
    TypeMirror bound =
        switch (type.getKind()) {
          case WILDCARD -> ((WildcardType) type).getExtendsBound();
          case TYPEVAR ->
              ((TypeParameterElement) ((TypeVariable) type).asElement())
                  .getBounds().stream().findFirst().orElse(null);
          default -> null;
        };
    return bound == null ? type : upperBound(bound);
  }

  /**
   * The model that a type is or extends, or each that a sealed type permits, in order of name.
   * There are none unless every value of the type is a model.
   */
  List<DeclaredType> of(TypeMirror type) {
    List<DeclaredType> leaves = leaves(type);
    Map<String, DeclaredType> models = new TreeMap<>();
    for (DeclaredType leaf : leaves) {
      List<DeclaredType> above = modelsAbove(leaf);
      if (above.size() != 1) {
        return List.of();
      }
      models.putIfAbsent(Java.elementOf(above.get(0)).getQualifiedName().toString(), above.get(0));
    }
    return List.copyOf(models.values());
  }

  /** For a type that is no component, why it looks as though it was meant as one. */
  Optional<String> hiddenModels(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return holdsModels(type) ? Optional.of(unsupported(type)) : Optional.empty();
    }
    List<DeclaredType> leaves = leaves(type);
    if (leaves.stream().anyMatch(leaf -> !modelsAbove(leaf).isEmpty())) {
      DeclaredType odd =
          leaves.stream().filter(l -> modelsAbove(l).size() != 1).findFirst().orElseThrow();
      return Optional.of(
          "may hold a "
              + Java.show(odd)
              + ", which is "
              + (modelsAbove(odd).isEmpty() ? "not a model" : "two models at once")
              + ". Mark it @Atomic or @Coupled, so that each type that the field can hold is one"
              + " model.");
    }
    TypeElement element = Java.elementOf((DeclaredType) type);
    // A factory or a class token mentions models, but holds none.
    if (Java.is(type, "java.lang.Class")
        || Annotations.has(element, "java.lang.FunctionalInterface")) {
      return Optional.empty();
    }
    if (element.getRecordComponents().stream().anyMatch(part -> holdsModels(part.asType()))) {
      return Optional.of(
          "holds models inside "
              + Java.show(type)
              + ", where they would never run. Mark that record @Coupled.");
    }
    boolean contains =
        java.hierarchy((DeclaredType) type).stream()
            .filter(
                t ->
                    Java.elementOf(t).equals(Java.elementOf((DeclaredType) type))
                        || Java.is(t, "java.lang.Iterable")
                        || Java.is(t, "java.util.Map"))
            .anyMatch(this::holdsModels);
    return contains ? Optional.of(unsupported(type)) : Optional.empty();
  }

  private static String unsupported(TypeMirror type) {
    return "holds models in a "
        + Java.show(type)
        + ", which couplings cannot index. Use an array, a List or an Optional.";
  }

  private boolean holdsModels(TypeMirror type) {
    return Java.parts(type).stream().anyMatch(part -> !of(upperBound(part)).isEmpty());
  }

  /** The type itself, or if it is sealed and not annotated, what it permits at any depth. */
  private List<DeclaredType> leaves(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return List.of();
    }
    DeclaredType declared = (DeclaredType) type;
    TypeElement element = Java.elementOf(declared);
    if (Api.isModel(element) || element.getPermittedSubclasses().isEmpty()) {
      return List.of(declared);
    }
    List<DeclaredType> leaves = new ArrayList<>();
    if (!element.getModifiers().contains(Modifier.ABSTRACT) && !element.getKind().isInterface()) {
      leaves.add(declared);
    }
    for (TypeMirror permitted : element.getPermittedSubclasses()) {
      if (permitted.getKind() == TypeKind.DECLARED) {
        leaves.addAll(leaves(narrow(declared, Java.elementOf((DeclaredType) permitted))));
      }
    }
    return leaves;
  }

  /** A permitted class with the type arguments that follow from those of the sealed type. */
  private DeclaredType narrow(DeclaredType sealed, TypeElement permitted) {
    List<? extends TypeMirror> passedUp =
        java.asSupertype(Java.typeOf(permitted), Java.elementOf(sealed).getQualifiedName())
            .map(DeclaredType::getTypeArguments)
            .orElse(List.of());
    List<TypeMirror> arguments = new ArrayList<>();
    for (TypeParameterElement variable : permitted.getTypeParameters()) {
      TypeMirror argument = java.types().getWildcardType(null, null);
      for (int i = 0; i < Math.min(passedUp.size(), sealed.getTypeArguments().size()); i++) {
        if (java.types().isSameType(passedUp.get(i), variable.asType())) {
          argument = sealed.getTypeArguments().get(i);
        }
      }
      arguments.add(argument);
    }
    return (DeclaredType)
        new Generics(java, permitted.getTypeParameters(), arguments).substitute(permitted.asType());
  }

  /** The most specific annotated types that a class is or extends. */
  private List<DeclaredType> modelsAbove(DeclaredType type) {
    if (Api.isModel(type.asElement())) {
      return List.of(type);
    }
    List<DeclaredType> annotated =
        java.hierarchy(type).stream().filter(above -> Api.isModel(above.asElement())).toList();
    return annotated.stream()
        .filter(
            one ->
                annotated.stream()
                    .noneMatch(
                        o ->
                            !Java.elementOf(o).equals(Java.elementOf(one))
                                && java.inherits(Java.elementOf(o), Java.elementOf(one))))
        .toList();
  }
}
