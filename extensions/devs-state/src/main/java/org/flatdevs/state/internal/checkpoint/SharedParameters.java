package org.flatdevs.state.internal.checkpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;
import org.flatdevs.state.internal.image.CopyRefused;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Parameters;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Parameters} in a checkpoint. A coupled model may share them with the members of its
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
    for (int model = 0;
        structure.modelList().members != null && model < structure.size();
        model++) {
      for (Map.Entry<String, Object> field : Parameters.of(structure, model, scope).entrySet()) {
        if (isStored(field.getValue(), reached, scope)) {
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
      Object own = Parameters.of(structure, (int) model, scope).get(name);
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

  /** One that cannot be copied is let be for as long as no member has it. */
  private static boolean isStored(Object parameter, Image ofMembers, Scope scope) {
    try {
      if (Image.of(List.of(parameter), scope).canChange()) {
        return true;
      }
    } catch (CopyRefused refused) {
      // If a member has it, storing the member refuses it with its place.
    }
    return Image.of(List.of(parameter), scope.lenient()).nodes().stream()
        .anyMatch(node -> ofMembers.positionOf(node.object()) >= 0);
  }
}
