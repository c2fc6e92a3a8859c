package org.flatdevs.tools.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.flatdevs.tools.internal.model.Generated;
import org.flatdevs.tools.internal.model.States;
import org.flatdevs.tools.internal.value.Gauge;

/** Finds a word for the state that a model is in. */
final class Phases {
  private Phases() {}

  /**
   * A field named phase; or else the first enum; or else the first boolean; or else the time
   * advance.
   */
  static Supplier<String> of(ModelNode node) {

    List<Gauge> gauges =
        Gauge.ofState(States.classOf(node)).stream()
            .filter(gauge -> !gauge.name().contains("."))
            .toList();
    Optional<Gauge> chosen =
        Stream.<Predicate<Gauge>>of(
                gauge -> gauge.name().equals("phase"),
                gauge -> gauge.kind() == Gauge.Kind.PHASE,
                gauge -> gauge.kind() == Gauge.Kind.TRUTH)
            .flatMap(test -> gauges.stream().filter(test))
            .findFirst();
    if (chosen.isEmpty()) {
      return () -> Generated.isPassive(node) ? "passive" : "active";
    }
    Gauge gauge = chosen.get();
    String negated = "not " + gauge.name();
    return () -> {
      Object value = gauge.read(States.fieldsOf(node));
      return value instanceof Boolean truth
          ? (truth ? gauge.name() : negated)
          : String.valueOf(value);
    };
  }
}
