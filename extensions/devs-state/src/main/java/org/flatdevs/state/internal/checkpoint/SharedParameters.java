package org.flatdevs.state.internal.checkpoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a coupled model has in final fields and shares with the members of its
 * populations, as when it hands each a collector of results. They are read into the reader's own,
 * so that the members who are resumed and those born later still share one.
 */
final class SharedParameters {
  final List<Object> objects = new ArrayList<>();

  private SharedParameters() {}

  static SharedParameters none() {
    return new SharedParameters();
  }

  static SharedParameters write(
      Structure structure, List<@Nullable Object> members, Scope scope, ByteWriter out) {
    SharedParameters shared = new SharedParameters();
    List<Map.Entry<Integer, String>> names = new ArrayList<>();
    Image reached = Image.of(members, scope.lenient());
    for (int model = 0; !members.isEmpty() && model < structure.size(); model++) {
      for (Map.Entry<String, Object> field : parametersOf(structure, model, scope).entrySet()) {
        if (Image.of(List.of(field.getValue()), scope.lenient()).nodes().stream()
            .anyMatch(node -> reached.positionOf(node.object()) >= 0)) {
          names.add(Map.entry(model, field.getKey()));
          shared.objects.add(field.getValue());
        }
      }
    }
    out.count(names.size());
    for (Map.Entry<Integer, String> name : names) {
      out.count(name.getKey());
      out.text(name.getValue());
    }
    return shared;
  }

  static SharedParameters read(Structure structure, Scope scope, ByteReader in) {
    SharedParameters shared = new SharedParameters();
    for (int left = in.length(2); left > 0; left--) {
      long model = in.count();
      String name = in.text();
      ByteReader.require(
          model >= 0 && model < structure.size(), "it refers to a model that is not there");
      Object own = parametersOf(structure, (int) model, scope).get(name);
      if (own == null) {
        throw new IllegalArgumentException(
            structure.modelList().describe((int) model)
                + " is not built as it was: its field "
                + name
                + " holds no object.");
      }
      shared.objects.add(own);
    }
    return shared;
  }

  private static Map<String, Object> parametersOf(Structure structure, int model, Scope scope) {
    Map<String, Object> found = new LinkedHashMap<>();
    Object instance = structure.modelList().models[model];
    if (!structure.type(model).isAtomic()
        && !structure.node(model).populations().isEmpty()
        && CopyStrategies.partial(instance.getClass()) instanceof FieldStrategy fields
        && fields.open(scope.opener())) {
      @Nullable Object[] parts = fields.partsOf(instance);
      for (int part = 0; part < parts.length; part++) {
        Object value = parts[part];
        if (fields.isFixed(part)
            && value != null
            && CopyStrategies.isObject(value)
            && !scope.isOutside().test(value)) {
          found.put(fields.fields().get(part).getName(), value);
        }
      }
    }
    return found;
  }
}
