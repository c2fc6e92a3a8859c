package org.flatdevs.processor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.flatdevs.processor.check.StrayAnnotations;
import org.flatdevs.processor.lang.Annotations;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Api;
import org.flatdevs.processor.model.Role;
import org.flatdevs.processor.read.Origins;
import org.flatdevs.processor.report.Problem;
import org.flatdevs.processor.report.Problems;

/** Sorts the types of a round by what the processor has to do with them. */
final class Survey {
  /** The models, and the base classes whose annotated members they inherit. */
  final List<TypeElement> toWrite = new ArrayList<>();

  /** The types with an annotation that nothing would read. */
  final List<TypeElement> withStrays = new ArrayList<>();

  private final Java java;
  private final Set<TypeElement> aboveModels = new HashSet<>();

  /** Surveys top-level types and all that is nested in them. */
  Survey(Java java, Origins origins, Collection<TypeElement> roots) {
    this.java = java;
    List<TypeElement> types = new ArrayList<>(roots);
    for (int i = 0; i < types.size(); i++) {
      types.addAll(ElementFilter.typesIn(types.get(i).getEnclosedElements()));
    }
    for (TypeElement type : types) {
      if (Annotations.has(type, Api.ATOMIC)) {
        java.hierarchy(Java.typeOf(type)).forEach(above -> aboveModels.add(Java.elementOf(above)));
      }
    }
    for (TypeElement type : types) {
      boolean isBase = isBase(type);
      if (isBase || Api.isModel(type)) {
        toWrite.add(type);
      }
      if (!strays(java, origins, type, isBase).isEmpty()) {
        withStrays.add(type);
      }
    }
  }

  static List<Problem> strays(Java java, Origins origins, TypeElement type, boolean isBase) {
    Problems problems = new Problems();
    StrayAnnotations.check(java, origins, type, isBase, problems);
    return problems.all();
  }

  /**
   * A concrete class with functions has lost its {@code @Atomic}, unless a model extends it. Below
   * a model, new functions always need the annotation, or instances would run without them.
   */
  private boolean isBase(TypeElement type) {
    if (Api.isModel(type)
        || type.getEnclosedElements().stream().allMatch(m -> Role.of(m).isEmpty())) {
      return false;
    }
    boolean isAbstract =
        type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT);
    return aboveModels.contains(type)
        || (isAbstract
            && java.hierarchy(Java.typeOf(type)).stream()
                .noneMatch(t -> Api.isModel(t.asElement())));
  }
}
