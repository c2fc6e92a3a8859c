package org.flatdevs.processor.report;

import static java.util.stream.Collectors.joining;

import java.util.IdentityHashMap;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.flatdevs.processor.lang.Annotations;
import org.flatdevs.processor.lang.Java;

/** Gives problems to the compiler, each at the most exact position that the compiler allows. */
public final class ProblemPrinter {
  private final ProcessingEnvironment environment;

  /** For each use of a repeated annotation, how many uses come before it. */
  private final IdentityHashMap<AnnotationMirror, Integer> ordinals = new IdentityHashMap<>();

  public ProblemPrinter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  public void print(Problem problem) {
    Diagnostic.Kind kind = problem.kind();
    String text = "[" + problem.tag().label() + "] " + problem.message();
    Site site = problem.site();
    AnnotationMirror annotation = site.annotation();
    Messager messager = environment.getMessager();
    if (annotation == null) {
      messager.printMessage(kind, text, site.element());
      return;
    }
    int ordinal = ordinalOf(site.element(), annotation);
    if (ordinal >= 0) {
      if (printAtTree(kind, text, site, ordinal)) {
        return;
      }
      text += " This is in " + quote(annotation) + ".";
    }
    if (site.value() == null) {
      messager.printMessage(kind, text, site.element(), annotation);
    } else {
      messager.printMessage(kind, text, site.element(), annotation, site.value());
    }
  }

  /** The annotation much as it is written, since compilers differ in how they print one. */
  private String quote(AnnotationMirror annotation) {
    return annotation.getElementValues().keySet().stream()
        .map(Java::nameOf)
        .map(
            name ->
                (name.equals("value") && annotation.getElementValues().size() == 1
                        ? ""
                        : name + " = ")
                    + quote(Annotations.values(annotation, name)))
        .collect(
            joining(
                ", ", "@" + Java.nameOf(annotation.getAnnotationType().asElement()) + "(", ")"));
  }

  private String quote(List<AnnotationValue> values) {
    String items =
        values.stream()
            .map(
                value ->
                    value.getValue() instanceof TypeMirror type
                        ? Java.show(type) + ".class"
                        : environment
                            .getElementUtils()
                            .getConstantExpression(Annotations.text(value)))
            .collect(joining(", "));
    return values.size() == 1 ? items : "{" + items + "}";
  }

  /** Returns -1 for an annotation that is not repeated. */
  private int ordinalOf(Element element, AnnotationMirror annotation) {
    if (!ordinals.containsKey(annotation)) {
      String name = Java.elementOf(annotation.getAnnotationType()).getQualifiedName().toString();
      List<AnnotationMirror> uses = Annotations.repeated(element, name);
      for (int i = 0; i < uses.size(); i++) {
        ordinals.put(uses.get(i), uses.size() > 1 ? i : -1);
      }
    }
    return ordinals.getOrDefault(annotation, -1);
  }

  private boolean printAtTree(Diagnostic.Kind kind, String text, Site site, int ordinal) {
    try {
      return RepeatedAnnotations.print(environment, kind, text, site, ordinal);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      // Another compiler, or a build tool that wraps javac's environment.
      return false;
    }
  }
}
