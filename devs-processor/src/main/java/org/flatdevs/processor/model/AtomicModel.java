package org.flatdevs.processor.model;

import java.util.SortedMap;
import javax.lang.model.element.TypeElement;

/** An atomic model, or a base class that only lends its annotated members to some. */
public record AtomicModel(
    TypeElement element,
    SortedMap<String, Port> ports,
    SortedMap<Role, ModelFunction> functions,
    boolean externalFirst)
    implements Model {

  public boolean has(Role role) {
    return functions.containsKey(role);
  }

  public boolean takes(Parameter.Kind kind) {
    return functions.values().stream().anyMatch(function -> function.takes(kind));
  }
}
