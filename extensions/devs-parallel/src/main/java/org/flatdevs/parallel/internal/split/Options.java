package org.flatdevs.parallel.internal.split;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.flatdevs.AssemblyException;
import org.flatdevs.ModelNode;

/**
 * All that a user can choose about a partitioned engine.
 *
 * @param cyclesAhead how many cycles a partition may run past the last that has been reported
 */
public record Options(
    Algorithm algorithm,
    int partitions,
    int cyclesAhead,
    double window,
    Map<String, Integer> placements,
    ToDoubleFunction<ModelNode> load) {
  private static final int MOST_PARTITIONS = 1024;

  @SuppressWarnings("UnnecessaryLambda") // Its identity tells that the user has given no loads.
  private static final ToDoubleFunction<ModelNode> EQUAL_LOADS = node -> 1;

  public Options {
    require(
        partitions >= 1 && partitions <= MOST_PARTITIONS,
        "There must be from 1 to 1,024 partitions, and not " + partitions);
    require(
        cyclesAhead >= 1,
        "A partition must be allowed at least 1 cycle ahead, and not " + cyclesAhead);
    require(
        window >= 0 && Double.isFinite(window),
        "The window must be finite and not negative, but is " + window);
    placements.forEach(
        (path, partition) ->
            require(
                partition >= 0 && partition < partitions,
                "Cannot place \""
                    + path
                    + "\" in partition "
                    + partition
                    + ": they are numbered from 0 to "
                    + (partitions - 1)));
  }

  public static Options of(Algorithm algorithm, int partitions) {
    return new Options(algorithm, partitions, 1024, 0, Map.of(), EQUAL_LOADS);
  }

  public Options withCyclesAhead(int cycles) {
    return new Options(algorithm, partitions, cycles, window, placements, load);
  }

  public Options withWindow(double time) {
    return new Options(algorithm, partitions, cyclesAhead, time, placements, load);
  }

  public Options withPlacement(String path, int partition) {
    Map<String, Integer> more = new LinkedHashMap<>(placements);
    more.put(path, partition);
    return new Options(algorithm, partitions, cyclesAhead, window, more, load);
  }

  public Options withLoad(ToDoubleFunction<ModelNode> function) {
    return new Options(
        algorithm, partitions, cyclesAhead, window, placements, requireNonNull(function, "load"));
  }

  /** The same choices for another algorithm and number. What was placed together stays together. */
  public Options with(Algorithm other, int number) {
    Map<String, Integer> moved = new LinkedHashMap<>(placements);
    moved.replaceAll((path, partition) -> partition % number);
    return new Options(other, number, cyclesAhead, window, moved, load);
  }

  /** Uses these loads, unless the user has given some. */
  Options withDefaultLoad(ToDoubleFunction<ModelNode> function) {
    return load == EQUAL_LOADS ? withLoad(function) : this;
  }

  double loadOf(ModelNode node) {
    double value = load.applyAsDouble(node);
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new AssemblyException(
          "The load of " + node + " must be finite and not negative, but is " + value + ".");
    }
    return value;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise + ".");
    }
  }

  @Override
  public String toString() {
    return algorithm + ":" + partitions + (window > 0 ? ", inexact within " + window : "");
  }
}
