package org.flatdevs.parallel.internal.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flatdevs.AssemblyException;
import org.flatdevs.Deferred;
import org.flatdevs.ModelNode;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.Structure;

/**
 * Lines the models up and cuts the line into equal loads, moving each cut a little to where the
 * fewest couplings cross it. The line is canonical order, which keeps each coupled model together.
 * If following the couplings instead gives half the cut or less, that line is taken.
 */
final class Partitioner {
  private static final int FREE = -1;

  /** How far a cut may move, as a share of one partition's load. */
  private static final double SLACK = 0.03;

  private final Structure tree;
  private final int partitions;
  private final double[] loads;
  private final int[] placed;

  // The couplings between models, with each index table standing at its first sender.
  private final IntList senders = new IntList();
  private final IntList receivers = new IntList();

  private Partitioner(Structure tree, Influences graph, Options options) {
    this.tree = tree;
    partitions = options.partitions();
    loads =
        IntStream.range(0, tree.size())
            .mapToDouble(
                model -> tree.type(model).isAtomic() ? options.loadOf(tree.node(model)) : 0)
            .toArray();
    placed = placements(options.placements());
    int[] home = new int[graph.size()];
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
        int target = graph.targets[edge];
        if (target >= graph.models && home[target] == 0) {
          home[target] = vertex < graph.models ? vertex : home[vertex];
        }
        senders.add(vertex < graph.models ? vertex : home[vertex]);
        receivers.add(target < graph.models ? target : home[target]);
      }
    }
  }

  /** The partition of each atomic model. */
  static int[] assign(Structure tree, Influences graph, Options options) {
    Partitioner partitioner = new Partitioner(tree, graph, options);
    int[] byHierarchy =
        partitioner.cut(IntStream.range(0, tree.size()).filter(partitioner::isFree).toArray());
    if (options.partitions() == 1) {
      return byHierarchy;
    }
    int[] byCouplings = partitioner.cut(partitioner.breadthFirst());
    return 2 * partitioner.crossings(byCouplings) < partitioner.crossings(byHierarchy)
        ? byCouplings
        : byHierarchy;
  }

  private boolean isFree(int model) {
    return tree.type(model).isAtomic() && placed[model] == FREE;
  }

  private int[] placements(Map<String, Integer> byPath) {
    int[] result = new int[tree.size()];
    Arrays.fill(result, FREE);
    Map<Integer, Map<String, Integer>> children = new HashMap<>();
    byPath.forEach(
        (path, partition) -> {
          int model = Structure.ROOT;
          for (String name : path.isEmpty() ? new String[0] : path.split("\\.", -1)) {
            Integer child = children.computeIfAbsent(model, this::childrenOf).get(name);
            if (child == null) {
              throw new AssemblyException(
                  "Cannot place \""
                      + path
                      + "\": "
                      + tree.modelList().describe(model)
                      + (tree.modelList().models[model] instanceof Deferred<?>
                          ? " is deferred, so it is placed as a whole."
                          : " has no component \"" + name + "\"."));
            }
            model = child;
          }
          result[model] = partition;
        });
    for (int model = 1; model < result.length; model++) {
      result[model] = result[model] == FREE ? result[tree.parent(model)] : result[model];
    }
    return result;
  }

  private Map<String, Integer> childrenOf(int model) {
    return tree.node(model).children().stream()
        .collect(Collectors.toMap(ModelNode::name, ModelNode::id));
  }

  private int[] breadthFirst() {
    // Each model's couplings, as a chain: first those that it sends on, and then those that it
    // receives on.
    int couplings = senders.size();
    int[] first = new int[tree.size()];
    int[] following = new int[2 * couplings];
    Arrays.fill(first, -1);
    for (int end = following.length - 1; end >= 0; end--) {
      int model = end < couplings ? senders.get(end) : receivers.get(end - couplings);
      following[end] = first[model];
      first[model] = end;
    }
    BitSet seen = new BitSet();
    IntList order = new IntList();
    for (int next = 0, origin = 0; next < tree.size(); next++) {
      if (next == order.size()) {
        origin = seen.nextClearBit(origin);
        order.add(origin);
        seen.set(origin);
      }
      int model = order.get(next);
      for (int end = first[model]; end >= 0; end = following[end]) {
        int other = end < couplings ? receivers.get(end) : senders.get(end - couplings);
        if (!seen.get(other)) {
          seen.set(other);
          order.add(other);
        }
      }
    }
    return IntStream.of(order.toArray()).filter(this::isFree).toArray();
  }

  private int[] cut(int[] line) {
    int[] assignment = placed.clone();
    double[] before = new double[line.length + 1];
    for (int i = 0; i < line.length; i++) {
      before[i + 1] = before[i] + loads[line[i]];
    }
    double[] shares = shares(before[line.length]);
    long[] crossing = crossingsAlong(line);
    double target = 0;
    for (int partition = 0, from = 0; partition < partitions; partition++) {
      target += shares[partition];
      int to =
          partition == partitions - 1
              ? line.length
              : bestCut(from, before, crossing, target, SLACK * shares[partition]);
      for (; from < to; from++) {
        assignment[line[from]] = partition;
      }
    }
    return assignment;
  }

  /** Pours the free load over what the user placed, filling the lightest partitions first. */
  private double[] shares(double free) {
    double[] held = new double[partitions];
    IntStream.range(0, placed.length)
        .filter(model -> placed[model] != FREE)
        .forEach(model -> held[placed[model]] += loads[model]);
    double[] sorted = DoubleStream.of(held).sorted().toArray();
    double sum = free + sorted[0];
    int filled = 1;
    for (; filled < partitions && sorted[filled] < sum / filled; filled++) {
      sum += sorted[filled];
    }
    double level = sum / filled;
    return DoubleStream.of(held).map(load -> Math.max(0, level - load)).toArray();
  }

  private static int bestCut(
      int from, double[] before, long[] crossing, double target, double slack) {
    int nearest = from;
    for (int at = from; at < before.length && (at == from || before[at - 1] <= target); at++) {
      nearest = Math.abs(before[at] - target) <= Math.abs(before[nearest] - target) ? at : nearest;
    }
    int best = nearest;
    for (int at = from; at < before.length && before[at] <= target + slack; at++) {
      boolean closer = Math.abs(before[at] - target) < Math.abs(before[best] - target);
      if (before[at] >= target - slack
          && (crossing[at] < crossing[best] || (crossing[at] == crossing[best] && closer))) {
        best = at;
      }
    }
    return best;
  }

  /** How many couplings pass over the gap before each place in the line. */
  private long[] crossingsAlong(int[] line) {
    int[] place = new int[tree.size()];
    Arrays.fill(place, FREE);
    IntStream.range(0, line.length).forEach(i -> place[line[i]] = i);
    long[] crossing = new long[line.length + 1];
    for (int edge = 0; edge < senders.size(); edge++) {
      int one = place[senders.get(edge)];
      int other = place[receivers.get(edge)];
      if (one != FREE && other != FREE) {
        crossing[Math.min(one, other) + 1]++;
        crossing[Math.max(one, other) + 1]--;
      }
    }
    for (int gap = 1; gap < crossing.length; gap++) {
      crossing[gap] += crossing[gap - 1];
    }
    return crossing;
  }

  private long crossings(int[] assignment) {
    return IntStream.range(0, senders.size())
        .filter(edge -> assignment[senders.get(edge)] != assignment[receivers.get(edge)])
        .count();
  }
}
