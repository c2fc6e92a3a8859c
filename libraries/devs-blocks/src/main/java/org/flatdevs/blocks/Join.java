package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.flatdevs.IndexedBag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * Waits until matching items have come on every way {@code in[i]}. It then sends that of way 0 on
 * {@code out}, and all of them as an immutable list on {@code parts}. Several that match on one way
 * are used in their order of arrival.
 *
 * <p>Its figures are the parts' mean {@code wait} and {@code line}, and the count {@code joined}.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Join<T> extends Block {
  private final int ways;
  private final transient ItemFunction<? super T, ?> key;

  /** For each key, the parts that wait on each way that has any. */
  private final transient Map<Object, NavigableMap<Integer, Deque<Waiting<T>>>> sets =
      new LinkedHashMap<>();

  private final transient List<List<T>> whole = new ArrayList<>();

  final Occupancy line = new Occupancy();

  /**
   * Makes a join that matches items by {@code equals}, so they should be records or values.
   *
   * @param ways how many there are, from index 0
   */
  public Join(int ways) {
    this(ways, item -> item);
  }

  /**
   * Makes a join that matches items with equal keys.
   *
   * @param ways how many there are, from index 0
   * @param key such as an order's number. One constant for all takes any item of each way
   */
  public Join(int ways, ItemFunction<? super T, ?> key) {
    this.ways = Require.atLeast(1, "The number of ways", ways);
    this.key = requireNonNull(key);
  }

  @DeltaExt
  void receive(@Now double time, @InPort IndexedBag<T> in) {
    double now = clockAt(time);
    in.forEachIndexed((way, item) -> add(way, item, now));
  }

  private void add(int way, T item, double now) {
    if (way >= ways) {
      throw new IllegalArgumentException(
          item
              + " came with the index "
              + way
              + ", but the join has "
              + ways
              + " ways, from index 0.");
    }
    Object match = Require.of("The key", key, item);
    NavigableMap<Integer, Deque<Waiting<T>>> set =
        sets.computeIfAbsent(match, first -> new TreeMap<>());
    set.computeIfAbsent(way, first -> new ArrayDeque<>(1)).add(new Waiting<>(item, now));
    line.enter(now);
    if (set.size() < ways) {
      return;
    }
    List<T> parts = new ArrayList<>(ways);
    for (Deque<Waiting<T>> waiting : set.values()) {
      line.leave(waiting.element().since(), now);
      parts.add(waiting.remove().item());
    }
    set.values().removeIf(Deque::isEmpty);
    if (set.isEmpty()) {
      sets.remove(match);
    }
    whole.add(List.copyOf(parts));
    due = now;
  }

  @Output
  void send(@OutPort Out<T> out, @OutPort Out<List<T>> parts) {
    for (List<T> set : whole) {
      out.send(set.get(0));
      parts.send(set);
    }
  }

  @DeltaInt
  void rest() {
    whole.clear();
    due = NEVER;
  }

  @Override
  void report(Figures figures, double now, double span) {
    line.report(figures, "line", "wait", now, span);
    figures.count("joined", (double) line.left() / ways);
  }
}
