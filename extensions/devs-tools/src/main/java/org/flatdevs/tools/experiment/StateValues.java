package org.flatdevs.tools.experiment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.flatdevs.Population;
import org.flatdevs.Simulation;
import org.flatdevs.continuous.ContinuousModel;
import org.flatdevs.internal.engine.TypedNode;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.model.States;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * Finds the number that a path names in the state, such as {@code dispatcher.line.size} or {@code
 * guests.size}.
 */
final class StateValues {
  private StateValues() {}

  /** The number, summed over every living model that the path matches. */
  static DoubleSupplier of(Simulation<?> simulation, String path) {
    return of(simulation, path, new PathMatches(simulation, path));
  }

  static DoubleSupplier of(Simulation<?> simulation, String path, PathMatches matches) {
    return sumOver(matches, path, (space, rest) -> CellSums.followed(simulation, space, rest));
  }

  /** The same for a number that is read only now and then, so that it costs the run nothing. */
  static DoubleSupplier readSeldom(Simulation<?> simulation, String path) {
    PathMatches matches = new PathMatches(simulation, path);
    if (CurveMeter.suits(matches)) {
      Map<ModelNode, String> variables = new LinkedHashMap<>();
      matches.reached.forEach(
          node -> variables.put(node, CurveMeter.variableOf(node, matches.rest)));
      return () ->
          variables.entrySet().stream()
              .mapToDouble(
                  variable ->
                      ((ContinuousModel) variable.getKey().model())
                          .valueAt(variable.getValue(), simulation.time()))
              .sum();
    }
    return sumOver(matches, path, CellSums::scanned);
  }

  private static DoubleSupplier sumOver(
      PathMatches matches, String path, BiFunction<ModelNode, String, DoubleSupplier> ofCells) {
    Function<ModelNode, DoubleSupplier> termOf =
        node -> {
          if (CellSpaces.isSpace(node)) {
            return ofCells.apply(node, matches.rest);
          }
          return node.isAtomic() ? numberOf(node, matches.rest) : sizesOf(node, matches.rest, path);
        };
    if (matches.namesMembers()) {
      return new RunningSum(matches, termOf);
    }
    List<DoubleSupplier> terms = new ArrayList<>();
    matches.follow(termOf, (node, term) -> terms.add(term), node -> {});
    return () -> {
      double sum = 0;
      for (DoubleSupplier term : terms) {
        sum += term.getAsDouble();
      }
      return sum;
    };
  }

  /**
   * A sum over members. It is added up anew once it has had as many changes as it has terms, which
   * bounds its rounding error.
   */
  private static final class RunningSum implements DoubleSupplier {
    private final Readings<Double> terms;
    private double sum;
    private int changes;

    RunningSum(PathMatches matches, Function<ModelNode, DoubleSupplier> termOf) {
      terms = new Readings<>(matches, node -> termOf.apply(node)::getAsDouble, this::change);
    }

    private void change(@Nullable Double before, @Nullable Double after) {
      sum += requireNonNullElse(after, 0.0) - requireNonNullElse(before, 0.0);
      changes++;
    }

    @Override
    public double getAsDouble() {
      terms.refresh();
      if (changes > terms.size() || !Double.isFinite(sum)) {
        sum = terms.values().mapToDouble(term -> term).sum();
        changes = 0;
      }
      return sum;
    }
  }

  /** Whether a path leads into a port, and so names messages and not a state. */
  static boolean leadsToPort(Simulation<?> simulation, String path) {
    PathMatches matches = new PathMatches(simulation, path);
    String first = matches.rest.split("\\.", 2)[0];
    return matches.reached.stream()
        .flatMap(node -> node.outputs().stream())
        .anyMatch(port -> port.name().equals(first));
  }

  static Gauge gaugeOf(ModelNode node, String kind, Predicate<Gauge> fits, String name) {
    Class<?> type = ((TypedNode) node).isKind() ? node.type() : States.classOf(node);
    if (ContinuousModel.class.isAssignableFrom(type)) {
      throw new Mistake(
          "The variables of "
              + node
              + " change between events. Only their mean over time and their last value can be"
              + " measured, and only outside a population. Couple a Sampler, and measure what that"
              + " sends.");
    }
    return Choices.pick(
        kind + " in the state of " + node,
        Gauge.ofState(type).stream().filter(fits).toList(),
        Gauge::name,
        name);
  }

  private static DoubleSupplier numberOf(ModelNode node, String name) {
    Supplier<Object> model = States.following(node);
    Gauge gauge = gaugeOf(node, "a number", Gauge::isCountable, name);
    return () -> gauge.number(model.get());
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
}
