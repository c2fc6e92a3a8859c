package org.flatdevs.tools.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.Population;
import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.TypedNode;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * Finds the numbers that a path names, such as {@code served.waited}, {@code dispatcher.line.size}
 * or {@code guests.size}.
 */
final class NamedValues {
  private NamedValues() {}

  /** The mean of a number in the messages of a port, over every model that the path matches. */
  static <M> Measure<M> tally(String path) {
    return simulation -> {
      Measure.Tally tally = new Measure.Tally();
      PathMatches matches = new PathMatches(simulation, path);
      matches.follow(
          node -> {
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
            return Choices.pick("a number that " + node + " sends", choices, matches.rest);
          },
          (node, observe) -> observe.run(),
          node -> {});
      return tally;
    };
  }

  /** A number in the state, summed over every living model that the path matches. */
  static DoubleSupplier state(Simulation<?> simulation, String path) {
    PathMatches matches = new PathMatches(simulation, path);
    Map<ModelNode, DoubleSupplier> terms = new LinkedHashMap<>();
    matches.follow(
        node -> node.isAtomic() ? gaugeOf(node, matches.rest) : sizesOf(node, matches.rest, path),
        terms::put,
        terms::remove);
    return () -> {
      double sum = 0;
      for (DoubleSupplier term : terms.values()) {
        sum += term.getAsDouble();
      }
      return sum;
    };
  }

  private static DoubleSupplier gaugeOf(ModelNode node, String name) {
    Object model = node.model();
    Map<String, Gauge> choices = new LinkedHashMap<>();
    numeric(Gauge.ofState(((TypedNode) node).isKind() ? node.type() : model.getClass()))
        .forEach(gauge -> choices.put(gauge.name(), gauge));
    Gauge gauge = Choices.pick("a number in the state of " + node, choices, name);
    return () -> gauge.number(model);
  }

  private static DoubleSupplier sizesOf(ModelNode node, String rest, String path) {
    String name = rest.replaceFirst("\\.size$", "");
    Pattern pattern = PathMatches.patternOf(name);
    List<Population<?>> populations =
        node.populations().entrySet().stream()
            .filter(entry -> pattern.matcher(entry.getKey()).matches())
            .<Population<?>>map(Map.Entry::getValue)
            .toList();
    boolean mayHaveOne =
        (Nodes.isInPopulation(node) || name.contains("[*]"))
            && ((TypedNode) node)
                .memberKinds().stream()
                    .anyMatch(kind -> kind.name().equals(Nodes.withoutIndices(name) + "[*]"));
    if (name.equals(rest) || (populations.isEmpty() && !mayHaveOne)) {
      throw new Mistake(
          Mistake.quote(path)
              + " is not in the state of an atomic model. "
              + Nodes.label(node)
              + " holds: "
              + Mistake.list(
                  Stream.concat(
                          Nodes.childrenAndKinds(node).stream().map(ModelNode::name),
                          node.populations().keySet().stream().map(held -> held + ".size"))
                      .distinct()
                      .toList())
              + ".");
    }
    return () -> populations.stream().mapToDouble(Population::size).sum();
  }

  private static List<Gauge> numeric(List<Gauge> gauges) {
    return gauges.stream()
        .filter(gauge -> gauge.isNumeric() || gauge.kind() == Gauge.Kind.TRUTH)
        .toList();
  }
}
