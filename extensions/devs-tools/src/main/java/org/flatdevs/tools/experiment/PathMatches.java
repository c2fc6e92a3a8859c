package org.flatdevs.tools.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;
import org.flatdevs.tools.internal.model.Nodes;

/** The models that the start of a path names. Those in populations come and go. */
final class PathMatches {
  /** What is left of the path once it names no more components. */
  final String rest;

  /** The fixed models and the kinds of member that it names. */
  final List<ModelNode> reached;

  private final Simulation<?> simulation;
  private final List<Pattern> steps = new ArrayList<>();

  /** The kinds of member that it names, which stand for those that may be born. */
  private final List<ModelNode> kinds;

  PathMatches(Simulation<?> simulation, String path) {
    this.simulation = simulation;
    List<ModelNode> reached = List.of(simulation.structure());
    String left = path;
    while (true) {
      String[] parts = left.split("\\.", 2);
      Pattern step = patternOf(parts[0]);
      List<ModelNode> below =
          reached.stream()
              .flatMap(node -> Nodes.childrenAndKinds(node).stream())
              .filter(
                  child ->
                      Nodes.isInPopulation(child)
                          ? child.name().equals(Nodes.withoutIndices(parts[0]))
                          : step.matcher(child.name()).matches())
              .toList();
      if (below.isEmpty()) {
        break;
      }
      steps.add(step);
      reached = below;
      left = parts.length > 1 ? parts[1] : "";
    }
    rest = left;
    this.reached = reached;
    kinds = reached.stream().filter(Nodes::isInPopulation).toList();
  }

  static Pattern patternOf(String name) {
    return Pattern.compile(Pattern.quote(name).replace("[*]", "\\E\\[\\d+]\\Q"));
  }

  /**
   * Hands over each model that is named, now and whenever one is born.
   *
   * @param reader finds what is wanted of a model, or refuses it. It is first tried on each kind,
   *     so that a mistake shows before anyone is born
   */
  <T> void follow(
      Function<ModelNode, T> reader, BiConsumer<ModelNode, T> added, Consumer<ModelNode> removed) {
    for (ModelNode kind : kinds) {
      T unused = reader.apply(kind);
    }
    Consumer<ModelNode> add = node -> added.accept(node, reader.apply(node));
    descend(simulation.structure(), 0, ModelNode::children, add);
    if (!kinds.isEmpty()) {
      simulation.trace(
          new TraceListener() {
            @Override
            public void born(Cycle cycle, ModelNode member) {
              descendFrom(member, add);
            }

            @Override
            public void retired(Cycle cycle, ModelNode member) {
              descendFrom(member, removed);
            }
          });
    }
  }

  /** Whether the models that it names come and go. */
  boolean namesMembers() {
    return !kinds.isEmpty();
  }

  /** Hands over every model that makes a transition, named or not. */
  void onTransition(Consumer<ModelNode> changed) {
    simulation.trace(
        new TraceListener() {
          @Override
          public void transition(Cycle cycle, ModelNode model, TransitionKind kind) {
            changed.accept(model);
          }
        });
  }

  /**
   * The members inside a member are left out, since each has a birth and a retirement of its own.
   */
  private void descendFrom(ModelNode member, Consumer<ModelNode> found) {
    String[] names = member.path().split("\\.", -1);
    if (names.length <= steps.size()
        && IntStream.range(0, names.length)
            .allMatch(i -> steps.get(i).matcher(names[i]).matches())) {
      descend(member, names.length, Nodes::ownChildren, found);
    }
  }

  private void descend(
      ModelNode top,
      int depth,
      Function<ModelNode, List<ModelNode>> children,
      Consumer<ModelNode> found) {
    List<ModelNode> reached = List.of(top);
    for (Pattern step : steps.subList(depth, steps.size())) {
      reached =
          reached.stream()
              .flatMap(node -> children.apply(node).stream())
              .filter(child -> step.matcher(child.name()).matches())
              .toList();
    }
    reached.forEach(found);
  }
}
