package org.flatdevs.processor.model;

import static org.flatdevs.processor.model.Parameter.Kind.BAG;
import static org.flatdevs.processor.model.Parameter.Kind.ELAPSED;
import static org.flatdevs.processor.model.Parameter.Kind.INDEXED_OUT;
import static org.flatdevs.processor.model.Parameter.Kind.NOW;
import static org.flatdevs.processor.model.Parameter.Kind.OUT;
import static org.flatdevs.processor.model.Parameter.Kind.RANDOM;

import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.Element;
import org.flatdevs.processor.lang.Annotations;

/** The functions of an atomic model. The runtime has an enum with the same constants. */
public enum Role {
  TIME_ADVANCE("TimeAdvance"),
  INITIAL_ELAPSED("InitialElapsed"),
  OUTPUT("Output"),
  DELTA_INT("DeltaInt"),
  DELTA_EXT("DeltaExt"),
  CONFLUENT("Confluent"),
  ON_START("OnStart"),
  ON_STOP("OnStop"),
  LOOKAHEAD("Lookahead"),
  NEXT_TIME("NextTime");

  private final String simpleName;

  Role(String simpleName) {
    this.simpleName = simpleName;
  }

  /** The roles that a member is annotated with. */
  public static List<Role> of(Element member) {
    return Arrays.stream(values()).filter(r -> Annotations.has(member, r.annotation())).toList();
  }

  public String annotation() {
    return Api.ANNOTATIONS + simpleName;
  }

  /** The name of the adapter's method. */
  public String method() {
    return Character.toLowerCase(simpleName.charAt(0)) + simpleName.substring(1);
  }

  /** Whether the member gives a {@code double}, where the others return nothing. */
  public boolean givesTime() {
    return this == TIME_ADVANCE
        || this == INITIAL_ELAPSED
        || this == LOOKAHEAD
        || this == NEXT_TIME;
  }

  public List<Parameter.Kind> parameters() {
    return switch (this) {
      case TIME_ADVANCE, INITIAL_ELAPSED, LOOKAHEAD, NEXT_TIME -> List.of();
      case OUTPUT -> List.of(OUT, INDEXED_OUT, NOW);
      case DELTA_INT -> List.of(NOW, RANDOM);
      case ON_START -> List.of(NOW, Parameter.Kind.RESOLUTION, RANDOM);
      case DELTA_EXT, CONFLUENT -> List.of(ELAPSED, BAG, Parameter.Kind.INDEXED_BAG, NOW, RANDOM);
      case ON_STOP -> List.of(NOW);
    };
  }

  /** The annotation as a modeller writes it. */
  public String label() {
    return "@" + simpleName;
  }
}
