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
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.flatdevs.processor.lang.Annotations;
import org.flatdevs.processor.lang.Generics;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Api;
import org.flatdevs.processor.model.Component;
import org.flatdevs.processor.report.Site;
import org.flatdevs.processor.report.Tag;
import org.jspecify.annotations.Nullable;

/** Sorts the fields of a coupled model into components and parameters. */
final class ComponentReader {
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
      addUnread(field);
      return;
    }
    ModelTypes.Contents contents = modelTypes.contentsOf(declared);
    TypeMirror type = contents.type();
    List<DeclaredType> models = modelTypes.of(type);
    if (!models.isEmpty()) {
      boolean raw =
          reading.isRaw(type, site) || models.stream().anyMatch(m -> reading.isRaw(m, site));
      add(field, contents, raw ? List.of() : usable(models, site));
      models.forEach(model -> refuseModelsAsParameters(field, model, site));
      refuseLostFunctions(field, type, site);
      return;
    }
    if ((Java.is(type, Api.POPULATION) || Java.is(type, Api.DEFERRED))
        && reading.isRaw(type, site)) {
      addUnread(field);
      return;
    }
    if (contents.isDeferred() || Java.is(type, Api.DEFERRED)) {
      refuseDeferred(field, contents, site);
      return;
    }
    if (contents.memberType() != null) {
      reading.problems.add(
          Tag.BAD_POPULATION,
          site,
          "The members of %s would be of type %s, which is no model. A member is @Atomic, @Coupled,"
              + " or of a sealed type that permits only models.",
          field.getSimpleName(),
          Java.show(contents.memberType()));
      addUnread(field);
      return;
    }
    Optional<String> hidden = modelTypes.hiddenModels(type);
    if (hidden.isPresent()) {
      reading.problems.add(
          Tag.UNSUPPORTED_CONTAINER, site, "The field %s %s", field.getSimpleName(), hidden.get());
      addUnread(field);
    } else {
      parameters.put(Java.nameOf(field), field);
      // A plain class may as well point to components that other fields hold, so this only warns.
      modelTypes
          .plainHolder(type)
          .ifPresent(
              why ->
                  reading.problems.warn(
                      Tag.UNSUPPORTED_CONTAINER,
                      site,
                      "The field %s %s",
                      field.getSimpleName(),
                      why));
    }
  }

  private void refuseDeferred(VariableElement field, ModelTypes.Contents contents, Site site) {
    if (contents.isDeferred()) {
      reading.problems.add(
          Tag.BAD_DEFERRED,
          site,
          "The field %s defers a %s, which is no model. %s",
          field.getSimpleName(),
          Java.show(contents.type()),
          modelTypes.mayHold(contents.type())
              ? "Defer each model, as in List<Deferred<T>>, or defer a @Coupled model that holds"
                  + " them."
              : "Mark that class @Atomic or @Coupled, or hold it in a plain field.");
    } else {
      reading.problems.add(
          Tag.BAD_DEFERRED,
          site,
          "The members of %s cannot be deferred, since each is built when it is born. Remove the"
              + " Deferred.",
          field.getSimpleName());
    }
    addUnread(field);
  }

  private void refuseLostFunctions(VariableElement field, TypeMirror type, Site site) {
    if (type instanceof DeclaredType declared
        && Api.isBase(Java.elementOf(declared))
        && Java.elementOf(declared).getPermittedSubclasses().isEmpty()) {
      reading.problems.add(
          Tag.OUTSIDE_MODEL,
          site,
          "The field %s holds a %s, which is not @Atomic and so would run without its own"
              + " functions. Add that annotation to it.",
          field.getSimpleName(),
          Java.show(type));
    }
  }

  /** A field whose type is a plain type variable is a parameter, whatever its argument is. */
  private void refuseModelsAsParameters(VariableElement field, DeclaredType model, Site site) {
    if (!Annotations.has(model.asElement(), Api.COUPLED) || model.getTypeArguments().isEmpty()) {
      return;
    }
    List<DeclaredType> asDeclared = java.hierarchy(Java.typeOf(Java.elementOf(model)));
    Generics use = new Generics(java, model);
    for (DeclaredType owner : asDeclared) {
      for (VariableElement inner :
          ElementFilter.fieldsIn(owner.asElement().getEnclosedElements())) {
        TypeMirror type = new Generics(java, owner).substitute(inner.asType());
        if (!modelTypes.mayHold(type) && modelTypes.mayHold(use.substitute(type))) {
          reading.problems.add(
              Tag.UNSUPPORTED_CONTAINER,
              site,
              "The field %s is a %s, which takes its %s for a parameter, so the models there would"
                  + " never run. Bound the type variable by a model or a sealed type.",
              field.getSimpleName(),
              Java.show(model),
              inner.getSimpleName());
        }
      }
    }
  }

  /** Generated code reads a component by its name, which would give the other field. */
  void refuseHiddenComponents() {
    for (Component component : components.values()) {
      VariableElement other = parameters.get(component.name());
      if (other != null && !java.inherits(Java.ownerOf(component.field()), Java.ownerOf(other))) {
        reading.problems.add(
            Tag.BAD_MODEL,
            reading.locate(other),
            "This field hides the component \"%s\" that %s inherits. Rename it.",
            component.name(),
            reading.name());
      }
    }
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

  private void addUnread(VariableElement field) {
    add(field, new ModelTypes.Contents(field.asType(), 0, true, null, false), List.of());
  }

  private void add(VariableElement field, ModelTypes.Contents contents, List<DeclaredType> types) {
    String name = Java.nameOf(field);
    Element accessor = types.isEmpty() ? field : accessorOf(field);
    if (components.put(
            name,
            new Component(
                name,
                field,
                accessor,
                contents.rank(),
                contents.optional(),
                contents.memberType(),
                types))
        != null) {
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
