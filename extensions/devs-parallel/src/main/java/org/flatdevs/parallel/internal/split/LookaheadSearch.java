package org.flatdevs.parallel.internal.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flatdevs.AssemblyException;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.ModelList;

/** Finds each partition's lookahead. */
final class LookaheadSearch {
  /** What is known of a partition by itself, which does not include its influencers. */
  record Found(Lookaheads lookaheads, PartReach reach) {}

  /** A way from an entry of a partition to some vertex, with the sum of the lookaheads on it. */
  private record Way(long length, int entry, int vertex) {}

  private final ModelList modelList;
  private final Clock clock;
  private final Influences graph;

  LookaheadSearch(ModelList modelList, Clock clock, Influences graph) {
    this.modelList = modelList;
    this.clock = clock;
    this.graph = graph;
  }

  /** Refuses a cycle of partitions that have none. */
  List<Lookaheads> all(List<Part> parts) {
    List<Found> found = parts.stream().map(this::of).toList();
    List<BitSet> influencers =
        PartReach.influencersAmong(found.stream().map(Found::reach).toList());
    parts.forEach(
        part ->
            found.get(part.number()).lookaheads.influencers().or(influencers.get(part.number())));
    return found.stream().map(Found::lookaheads).toList();
  }

  Found of(Part part) {
    double[] times = IntStream.of(part.ids()).mapToDouble(this::declaredBy).toArray();
    long[] declared = DoubleStream.of(times).mapToLong(clock::nearest).toArray();
    Optional<Way> shortest = shortestWayThrough(part, declared);
    String instant = null;
    if (shortest.filter(way -> way.length == 0).isPresent()) {
      // A way is refused only if no model on it accepts a wait for every cycle.
      long[] accepts =
          IntStream.range(0, times.length)
              .mapToLong(i -> times[i] == Lookahead.NEXT_CYCLE ? 1 : declared[i])
              .toArray();
      instant =
          shortestWayThrough(part, accepts)
              .filter(way -> way.length == 0)
              .map(way -> describe(part.number(), way))
              .orElse(null);
    }
    return new Found(
        new Lookaheads(
            declared,
            shortest.map(Way::length).orElse(Clock.NEVER),
            part.exporters().stream().mapToLong(model -> declared[model]).min().orElse(0),
            new BitSet()),
        new PartReach(part.influenced(), instant));
  }

  private double declaredBy(int model) {
    if (!modelList.type(model).isAtomic()) {
      return 0;
    }
    double time;
    try {
      time = modelList.type(model).atomic().lookahead(modelList.models[model]);
    } catch (Throwable cause) {
      throw new AssemblyException(
          "The @Lookahead of " + modelList.describe(model) + " threw " + cause, cause);
    }
    if (!(time >= 0)) {
      throw new AssemblyException(
          "The @Lookahead of "
              + modelList.describe(model)
              + " is "
              + time
              + ", but must be zero or more.");
    }
    return time;
  }

  /** Dijkstra's algorithm, from all of the entries at once. */
  private Optional<Way> shortestWayThrough(Part part, long[] declared) {
    PriorityQueue<Way> queue =
        new PriorityQueue<>(Comparator.comparingLong(Way::length).thenComparingInt(Way::vertex));
    BitSet seen = new BitSet();
    part.entries().stream()
        .forEach(
            model -> {
              queue.add(new Way(declared[model], part.ids()[model], part.ids()[model]));
              seen.set(part.ids()[model]);
            });
    while (!queue.isEmpty()) {
      Way way = queue.remove();
      if (way.vertex < graph.models
          && part.exporters().get(Arrays.binarySearch(part.ids(), way.vertex))) {
        return Optional.of(way);
      }
      for (int edge = graph.start[way.vertex]; edge < graph.start[way.vertex + 1]; edge++) {
        int target = graph.targets[edge];
        int local = Arrays.binarySearch(part.ids(), target);
        // The length belongs to the vertex and not to the edge, so the first way to it is the
        // shortest.
        if (!seen.get(target) && (local >= 0 || target >= graph.models)) {
          seen.set(target);
          queue.add(
              new Way(
                  way.length + Math.min(local < 0 ? 0 : declared[local], Clock.BEYOND - way.length),
                  way.entry,
                  target));
        }
      }
    }
    return Optional.empty();
  }

  private String describe(int partition, Way way) {
    return "through partition "
        + partition
        + (way.entry == way.vertex ? " at " : " from " + modelList.describe(way.entry) + " to ")
        + modelList.describe(way.vertex);
  }
}
