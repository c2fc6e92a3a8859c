package org.flatdevs.processor.lang;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Puts type arguments in place of type variables. Where an argument is a wildcard the result is not
 * one type, so {@link #produced} and {@link #consumed} give its safe bound on each side.
 */
public final class Generics {
  /** The Eclipse compiler gives an annotated use of a type variable an element of its own. */
  private record Variable(Element owner, String name) {
    static Variable of(Element variable) {
      return new Variable(
          ((TypeParameterElement) variable).getGenericElement(), Java.nameOf(variable));
    }
  }

  private final Java java;
  private final Map<Variable, TypeMirror> arguments = new HashMap<>();

  /** Binds the type variables of a class to the arguments of one use of it. */
  public Generics(Java java, DeclaredType use) {
    this(java, Java.elementOf(use).getTypeParameters(), use.getTypeArguments());
  }

  public Generics(Java java, List<? extends Element> variables, List<? extends TypeMirror> values) {
    this.java = java;
    for (int i = 0; i < variables.size(); i++) {
      arguments.put(
          Variable.of(variables.get(i)), i < values.size() ? values.get(i) : wildcard(null, null));
    }
  }

  /** Plain substitution, which is exact if no argument is a wildcard. */
  public TypeMirror substitute(TypeMirror type) {
    if (!mentions(type, argument -> true)) {
      return type;
    }
    return switch (type.getKind()) {
      case TYPEVAR -> requireNonNull(argumentOf(type));
      case ARRAY -> java.types().getArrayType(produced(((ArrayType) type).getComponentType()));
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) type).getExtendsBound();
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        yield wildcard(
            upper == null ? null : produced(upper),
            lower == null || isVague(lower) ? null : substitute(lower));
      }
      default -> withArguments((DeclaredType) type, this::substitute);
    };
  }

  /** A type that holds every value that a member of this type can give. */
  public TypeMirror produced(TypeMirror type) {
    if (!isVague(type) || type.getKind() == TypeKind.ARRAY) {
      return substitute(type);
    }
    if (type.getKind() == TypeKind.TYPEVAR) {
      TypeMirror upper = ((WildcardType) substitute(type)).getExtendsBound();
      TypeMirror bound = upper != null ? upper : java.types().erasure(type);
      return Java.isRaw(bound) ? withWildcards(java, Java.elementOf((DeclaredType) bound)) : bound;
    }
    return withArguments(
        (DeclaredType) type,
        argument ->
            isVague(argument) && argument.getKind() != TypeKind.WILDCARD
                ? wildcard(produced(argument), null)
                : substitute(argument));
  }

  /** A type whose values a member of this type can all take; the null type if there is none. */
  public TypeMirror consumed(TypeMirror type) {
    if (!isVague(type)) {
      return substitute(type);
    }
    TypeMirror lower =
        type.getKind() == TypeKind.TYPEVAR
            ? ((WildcardType) substitute(type)).getSuperBound()
            : null;
    return lower != null ? lower : java.types().getNullType();
  }

  /** A class with {@code ?} for each type argument. */
  public static DeclaredType withWildcards(Java java, TypeElement element) {
    return (DeclaredType)
        new Generics(java, element.getTypeParameters(), List.of()).substitute(element.asType());
  }

  private @Nullable TypeMirror argumentOf(TypeMirror variable) {
    return arguments.get(Variable.of(((TypeVariable) variable).asElement()));
  }

  private boolean isVague(TypeMirror type) {
    return mentions(type, argument -> argument.getKind() == TypeKind.WILDCARD);
  }

  private boolean mentions(TypeMirror type, Predicate<TypeMirror> test) {
    return !arguments.isEmpty()
        && Java.parts(type).stream()
            .filter(part -> part.getKind() == TypeKind.TYPEVAR)
            .map(this::argumentOf)
            .anyMatch(argument -> argument != null && test.test(argument));
  }

  private DeclaredType withArguments(DeclaredType type, UnaryOperator<TypeMirror> change) {
    TypeMirror[] changed = type.getTypeArguments().stream().map(change).toArray(TypeMirror[]::new);
    TypeMirror outer = type.getEnclosingType();
    return outer.getKind() == TypeKind.DECLARED
        ? java.types()
            .getDeclaredType(
                withArguments((DeclaredType) outer, change), Java.elementOf(type), changed)
        : java.types().getDeclaredType(Java.elementOf(type), changed);
  }

  private WildcardType wildcard(@Nullable TypeMirror upper, @Nullable TypeMirror lower) {
    return java.types().getWildcardType(upper, lower);
  }
}
