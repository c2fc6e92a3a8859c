package org.flatdevs.tools.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * Finds the numbers that a path names, such as {@code served.waited} or {@code
 * dispatcher.line.size}.
 */
final class NamedValues {
  private record Place(List<ModelNode> models, String rest) {}

  private NamedValues() {}

  /** The mean of a number in the messages of a port, over every model that the path matches. */
  static <M> Measure<M> tally(String path) {
    return simulation -> {
      Measure.Tally tally = new Measure.Tally();
      Place place = find(simulation.structure(), path);
      for (ModelNode node : place.models()) {
        Map<String, Runnable> choices = new LinkedHashMap<>();
        for (OutputPort<?> port : node.outputs()) {
          for (Gauge gauge : numeric(Gauge.ofMessage(port.messageType()))) {
            choices.put(
                gauge.under(port.name()),
                () ->
                    simulation.observe(
                        port, (time, message) -> tally.add(time, gauge.number(message))));
          }
        }
        Choices.pick("a number that " + node + " sends", choices, place.rest()).run();
      }
      return tally;
    };
  }

  /** A number in the state, summed over every model that the path matches. */
  static DoubleSupplier state(Simulation<?> simulation, String path) {
    Place place = find(simulation.structure(), path);
    List<DoubleSupplier> terms = new ArrayList<>();
    for (ModelNode node : place.models()) {
      Object model = node.model();
      Map<String, Gauge> choices = new LinkedHashMap<>();
      if (node.isAtomic()) {
        numeric(Gauge.ofState(model.getClass())).forEach(gauge -> choices.put(gauge.name(), gauge));
      } else if (place.rest().isEmpty() || !node.children().isEmpty()) {
        throw new Mistake(
            Mistake.quote(path)
                + " is not in the state of an atomic model. "
                + Nodes.label(node)
                + " holds: "
                + Mistake.list(node.children().stream().map(ModelNode::name).toList())
                + ".");
      }
      Gauge gauge = Choices.pick("a number in the state of " + node, choices, place.rest());
      terms.add(() -> gauge.number(model));
    }
    return () -> {
      double sum = 0;
      for (DoubleSupplier term : terms) {
        sum += term.getAsDouble();
      }
      return sum;
    };
  }

  private static List<Gauge> numeric(List<Gauge> gauges) {
    return gauges.stream()
        .filter(gauge -> gauge.isNumeric() || gauge.kind() == Gauge.Kind.TRUTH)
        .toList();
  }

  /** Goes down for as long as the path names components. */
  private static Place find(ModelNode root, String path) {
    Place place = new Place(List.of(root), path);
    while (true) {
      String[] parts = place.rest().split("\\.", 2);
      Pattern name = Pattern.compile(Pattern.quote(parts[0]).replace("[*]", "\\E\\[\\d+]\\Q"));
      List<ModelNode> below =
          place.models().stream()
              .flatMap(node -> node.children().stream())
              .filter(child -> name.matcher(child.name()).matches())
              .toList();
      if (below.isEmpty()) {
        return place;
      }
      place = new Place(below, parts.length > 1 ? parts[1] : "");
    }
  }
}
