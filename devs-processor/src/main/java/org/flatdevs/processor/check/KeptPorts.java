package org.flatdevs.processor.check;

import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Api;
import org.flatdevs.processor.model.AtomicModel;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Tag;

/** Refuses a field that keeps a bag or a port past the call in which it is valid. */
final class KeptPorts {
  private KeptPorts() {}

  static void check(AtomicModel model, Problems problems) {
    for (VariableElement field : ElementFilter.fieldsIn(model.element().getEnclosedElements())) {
      if (isFunction(field.asType())) {
        continue;
      }
      for (TypeMirror part : Java.parts(field.asType())) {
        if (Stream.of(Api.BAG, Api.INDEXED_BAG, Api.OUT, Api.INDEXED_OUT)
            .anyMatch(name -> Java.is(part, name))) {
          problems.add(
              Tag.KEPT_PORT,
              field,
              "The field %s keeps a %s, which is valid only during the call that receives it. %s",
              field.getSimpleName(),
              Java.show(part),
              Java.is(part, Api.BAG) || Java.is(part, Api.INDEXED_BAG)
                  ? "Keep a List, from bag.toList()."
                  : "Take the port as a parameter of @Output.");
        }
      }
    }
  }

  /** A {@code Consumer<Out<T>>} is handed a port, and holds none. */
  private static boolean isFunction(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && Java.elementOf((DeclaredType) type).getAnnotation(FunctionalInterface.class) != null;
  }
}
