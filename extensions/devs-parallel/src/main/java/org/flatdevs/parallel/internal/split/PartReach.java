package org.flatdevs.parallel.internal.split;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.jspecify.annotations.Nullable;

/**
 * What the other partitions must know of one, if they are conservative.
 *
 * @param influenced those that it can send to
 * @param instantWay says how a message can pass through it with no lookahead, if one can
 */
public record PartReach(BitSet influenced, @Nullable String instantWay) {
  /**
   * Gives the influencers of each partition, or refuses a cycle of partitions with no lookahead.
   */
  public static List<BitSet> influencersAmong(List<PartReach> all) {
    refuseCycle(all);
    List<BitSet> influencers = Stream.generate(BitSet::new).limit(all.size()).toList();
    IntStream.range(0, all.size())
        .forEach(
            from -> all.get(from).influenced.stream().forEach(to -> influencers.get(to).set(from)));
    return influencers;
  }

  /** Drops each partition that leads to none of those left. Any that remain lead round a cycle. */
  private static void refuseCycle(List<PartReach> all) {
    Set<Integer> instant = new TreeSet<>();
    IntStream.range(0, all.size())
        .filter(partition -> all.get(partition).instantWay != null)
        .forEach(instant::add);
    Function<Integer, OptionalInt> onward =
        partition -> all.get(partition).influenced.stream().filter(instant::contains).findFirst();
    boolean dropped = true;
    while (dropped) {
      dropped = instant.removeIf(partition -> onward.apply(partition).isEmpty());
    }
    if (instant.isEmpty()) {
      return;
    }
    List<Integer> walk = new ArrayList<>();
    int at = instant.iterator().next();
    for (; !walk.contains(at); at = onward.apply(at).orElseThrow()) {
      walk.add(at);
    }
    String cycle =
        walk.subList(walk.indexOf(at), walk.size()).stream()
            .map(partition -> all.get(partition).instantWay)
            .collect(joining(", and "));
    throw new AssemblyException(
        "The conservative engine cannot run a cycle of partitions with no lookahead. A message can"
            + " pass at once "
            + cycle
            + ". Declare a @Lookahead on one of these models, place them together, or choose"
            + " another engine.");
  }
}
