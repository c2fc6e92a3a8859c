package org.flatdevs.parallel.internal.process;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.flatdevs.internal.engine.Counts;

/**
 * What one partition did in a run of cycles, in order. Most cycles have nothing to tell but their
 * counts, and each of those is only a row of numbers.
 */
public final class CycleResults {
  /** The rows, and the results of the cycles that have more to tell. Their rows count nothing. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
  public record Packed(long[] rows, List<CycleResult> eventful) {}

  private static final int WIDTH = 8;

  private final Deque<CycleResult> eventful = new ArrayDeque<>();
  private long[] rows = new long[16 * WIDTH];
  private int first;
  private int end;

  int size() {
    return (end - first) / WIDTH;
  }

  void add(CycleResult result) {
    add(result.stamp(), new Counts());
    eventful.add(result);
  }

  void add(Stamp cycle, Counts counts) {
    reserve(WIDTH);
    rows[end++] = cycle.tick();
    rows[end++] = cycle.step();
    rows[end++] = counts.internal;
    rows[end++] = counts.external;
    rows[end++] = counts.confluent;
    rows[end++] = counts.sent;
    rows[end++] = counts.delivered;
    rows[end++] = counts.roundedToZero;
  }

  public void addAll(Packed more) {
    reserve(more.rows.length);
    System.arraycopy(more.rows, 0, rows, end, more.rows.length);
    end += more.rows.length;
    eventful.addAll(more.eventful);
  }

  private void reserve(int more) {
    if (end + more > rows.length) {
      int needed = end - first + more;
      long[] target = 2 * needed > rows.length ? new long[2 * needed] : rows;
      System.arraycopy(rows, first, target, 0, end - first);
      rows = target;
      end -= first;
      first = 0;
    }
  }

  Packed takeAll() {
    Packed all = new Packed(Arrays.copyOfRange(rows, first, end), List.copyOf(eventful));
    first = 0;
    end = 0;
    eventful.clear();
    return all;
  }

  /** Drops a cycle and all that came after it. */
  public void dropFrom(Stamp cycle) {
    while (end > first && !stampAt(end - WIDTH).isBefore(cycle)) {
      end -= WIDTH;
    }
    while (!eventful.isEmpty() && !eventful.getLast().stamp().isBefore(cycle)) {
      eventful.removeLast();
    }
  }

  public Stamp firstCycle() {
    return first == end ? Stamp.END : stampAt(first);
  }

  private Stamp stampAt(int row) {
    return new Stamp(rows[row], rows[row + 1]);
  }

  /** If a cycle is the first, removes it: into a total, or if it has more to tell, into a list. */
  public void take(Stamp cycle, Counts total, List<CycleResult> results) {
    if (first == end || rows[first] != cycle.tick() || rows[first + 1] != cycle.step()) {
      return;
    }
    first += 2;
    total.internal += rows[first++];
    total.external += rows[first++];
    total.confluent += rows[first++];
    total.sent += rows[first++];
    total.delivered += rows[first++];
    total.roundedToZero += rows[first++];
    if (!eventful.isEmpty() && eventful.getFirst().stamp().equals(cycle)) {
      results.add(eventful.remove());
    }
  }
}
