package org.flatdevs.processor.report;

import java.util.IdentityHashMap;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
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
    Diagnostic.Kind kind =
        problem.tag().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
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
      String name = Java.nameOf(annotation.getAnnotationType().asElement());
      text += " This is in @" + name + " number " + (ordinal + 1) + ".";
    }
    if (site.value() == null) {
      messager.printMessage(kind, text, site.element(), annotation);
    } else {
      messager.printMessage(kind, text, site.element(), annotation, site.value());
    }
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
