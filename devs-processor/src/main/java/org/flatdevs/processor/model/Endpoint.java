package org.flatdevs.processor.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One end of a coupling, such as {@code nodes[*].out[j]}.
 *
 * @param component empty for a port of the coupled model itself
 */
public record Endpoint(
    String component, List<Index> indices, String port, List<Index> portIndices) {
  // What stands for the port in the target of a @Spawn and of a @Retire.
  public static final String SPAWN = "@spawn";
  public static final String RETIRE = "@retire";

  /** Whether it is the target of a {@code @Spawn} or a {@code @Retire}, and so names no port. */
  public boolean changesStructure() {
    return port.equals(SPAWN) || port.equals(RETIRE);
  }

  public boolean isOwn() {
    return component.isEmpty();
  }

  /** The indices of the component and then of the port. */
  public List<Index> allIndices() {
    return Stream.concat(indices.stream(), portIndices.stream()).toList();
  }

  /** The name of each use of a variable, in order. */
  public List<String> variables() {
    return allIndices().stream()
        .filter(Index.Variable.class::isInstance)
        .map(index -> ((Index.Variable) index).name())
        .toList();
  }

  public Endpoint withIndices(UnaryOperator<Index> change) {
    return new Endpoint(
        component,
        indices.stream().map(change).toList(),
        port,
        portIndices.stream().map(change).toList());
  }

  /** Whether a coupling from here to a target could only join a component to itself. */
  public boolean alwaysLoopsTo(Endpoint target) {
    return !isOwn()
        && component.equals(target.component)
        && indices.equals(target.indices)
        && !indices.contains(new Index.Star());
  }

  /** Whether the formalism allows any coupling from here to a target. */
  public boolean mayFeed(Endpoint target) {
    return !(isOwn() && target.isOwn()) && (target.changesStructure() || !alwaysLoopsTo(target));
  }

  /** The endpoint as the modeller wrote it. */
  public String written() {
    List<Index> given = port.equals(SPAWN) ? indices.subList(0, indices.size() - 1) : indices;
    return changesStructure() ? component + join(given) : toString();
  }

  @Override
  public String toString() {
    return (isOwn() ? "" : component + join(indices) + ".") + port + join(portIndices);
  }

  private static String join(List<Index> indices) {
    return indices.stream().map(Index::toString).collect(joining());
  }
}
