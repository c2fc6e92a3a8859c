package org.flatdevs.processor.check;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.flatdevs.processor.lang.Annotations;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Api;
import org.flatdevs.processor.model.Role;
import org.flatdevs.processor.read.Origins;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Site;
import org.flatdevs.processor.report.Tag;

/** Refuses an annotation in a place where nothing would read it. */
public final class StrayAnnotations {
  private StrayAnnotations() {}

  /**
   * Checks the annotations on a type, its members and their parameters.
   *
   * @param isBase whether the type lends its members to atomic models without being one
   */
  public static void check(
      Java java, Origins origins, TypeElement type, boolean isBase, Problems problems) {
    boolean coupled = Annotations.has(type, Api.COUPLED);
    boolean hasFunctions = isBase || Annotations.has(type, Api.ATOMIC);
    if (!coupled) {
      Stream.of(Api.COUPLE, Api.IN_PORT, Api.OUT_PORT)
          .flatMap(name -> Annotations.repeated(type, name).stream())
          .findFirst()
          .ifPresent(
              annotation ->
                  problems.add(
                      Tag.OUTSIDE_MODEL,
                      Site.of(type, annotation),
                      "@%s on a class belongs to a coupled model, but %s is not @Coupled. %s",
                      annotation.getAnnotationType().asElement().getSimpleName(),
                      type.getSimpleName(),
                      hasFunctions
                          ? "An atomic model's ports are parameters."
                          : "Add that annotation."));
    }
    StrayComponents.check(java, type, problems);
    boolean reportedFunction = false;
    for (Element member : type.getEnclosedElements()) {
      List<Role> roles = Role.of(member);
      // One missing @Atomic is one mistake, however many functions the class has.
      if (!roles.isEmpty() && !hasFunctions && (coupled || !reportedFunction)) {
        reportedFunction = true;
        problems.add(
            Tag.OUTSIDE_MODEL,
            member,
            "%s belongs to an atomic model, but %s is not @Atomic. %s",
            roles.get(0).label(),
            type.getSimpleName(),
            coupled ? "Move it to a component." : "Add that annotation.");
      }
      if (!coupled && Annotations.has(member, Api.SELECT)) {
        problems.add(
            Tag.OUTSIDE_MODEL,
            member,
            "@Select belongs to a coupled model, but %s is not @Coupled. Move it to the parent.",
            type.getSimpleName());
      }
      if (member instanceof ExecutableElement method && roles.isEmpty()) {
        Overrides.check(java, origins, method, problems);
      }
    }
  }
}
