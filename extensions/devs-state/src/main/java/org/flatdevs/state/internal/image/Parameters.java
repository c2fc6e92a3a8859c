package org.flatdevs.state.internal.image;

import java.util.LinkedHashMap;
import java.util.Map;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.jspecify.annotations.Nullable;

/**
 * The objects in the fields of a coupled model that has populations. It may hand them to the
 * members that it makes, which change them, so they are part of the run's state even while no
 * member lives.
 */
public final class Parameters {
  private Parameters() {}

  /** Gives them by the names of their fields. Any other model has none. */
  public static Map<String, Object> of(Structure structure, int model, Scope scope) {
    Map<String, Object> found = new LinkedHashMap<>();
    Object instance = structure.modelList().instance(model);
    if (!structure.type(model).isAtomic()
        && !structure.node(model).populations().isEmpty()
        && CopyStrategies.partial(instance.getClass()) instanceof FieldStrategy fields
        && fields.open(scope.opener())) {
      @Nullable Object[] parts = fields.partsOf(instance);
      for (int part = 0; part < parts.length; part++) {
        Object value = parts[part];
        if (value != null && CopyStrategies.isObject(value) && !scope.isOutside().test(value)) {
          found.put(fields.fields().get(part).getName(), value);
        }
      }
    }
    return found;
  }
}
