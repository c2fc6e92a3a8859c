package org.flatdevs.processor.check;

import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.flatdevs.processor.lang.Access;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Api;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Tag;

/** Refuses to generate code for a runtime that is missing or too old to run it. */
public final class RuntimeMismatch {
  private RuntimeMismatch() {}

  public static void check(Java java, TypeElement model, Problems problems) {
    TypeElement linkage = java.elements().getTypeElement(Api.LINKAGE);
    if (linkage == null || !new Access(java, model).canName(linkage)) {
      problems.add(
          Tag.RUNTIME_MISMATCH,
          model,
          "devs-processor %s needs devs-runtime, which this compilation cannot see. Depend on"
              + " org.flatdevs:devs-runtime:%1$s; a module also requires org.flatdevs.runtime.",
          Api.RELEASE);
    } else if (!(constant(linkage, "LEVEL") instanceof Integer level) || level < Api.LEVEL) {
      problems.add(
          Tag.RUNTIME_MISMATCH,
          model,
          "devs-processor %s writes code that devs-runtime %s cannot run. Use the same version of"
              + " both.",
          Api.RELEASE,
          constant(linkage, "RELEASE"));
    }
  }

  private static Object constant(TypeElement type, String name) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .flatMap(field -> Stream.ofNullable(field.getConstantValue()))
        .findFirst()
        .orElse("of unknown version");
  }
}
