package org.flatdevs.processor.model;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.flatdevs.processor.lang.Java;

/** An annotated method or field of an atomic model, which may be inherited. */
public record ModelFunction(Role role, Element member, List<Parameter> parameters) {
  public boolean takes(Parameter.Kind kind) {
    return parameters.stream().anyMatch(parameter -> parameter.kind() == kind);
  }

  public boolean declaresExceptions() {
    return member instanceof ExecutableElement method && !method.getThrownTypes().isEmpty();
  }

  public String name() {
    return Java.nameOf(member);
  }
}
