package org.flatdevs.tools.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * Values at some moments of a run whose length is not known. As it goes on, they are thinned to lie
 * further apart.
 */
final class Moments<T> {
  record Moment<T>(double time, T value) {}

  private final List<Moment<T>> kept = new ArrayList<>();
  private final int most;
  private double gap;
  private boolean isThinned;

  /** The first value is that before anything has happened, so the next may have the same time. */
  Moments(int most, double start, T first) {
    this.most = most;
    kept.add(new Moment<>(start, first));
  }

  /** Keeps a value, unless the last one is too recent. Tells whether it did. */
  boolean offer(double time, Supplier<T> value) {
    if (time - kept.get(kept.size() - 1).time < gap) {
      return false;
    }
    kept.add(new Moment<>(time, value.get()));
    if (kept.size() > most) {
      thinTo(most / 2);
    }
    return true;
  }

  /** Keeps the first and the last, and at most so many in all. */
  void thinTo(int count) {
    Moment<T> last = kept.remove(kept.size() - 1);
    gap = Math.max(Double.MIN_VALUE, Math.max(gap, (last.time - kept.get(0).time) / (count - 2)));
    List<Moment<T>> spaced = new ArrayList<>(List.of(kept.get(0)));
    for (Moment<T> moment : kept) {
      if (moment.time - spaced.get(spaced.size() - 1).time >= gap) {
        spaced.add(moment);
      }
    }
    kept.clear();
    kept.addAll(spaced);
    kept.add(last);
    isThinned = true;
  }

  boolean isThinned() {
    return isThinned;
  }

  List<Moment<T>> all() {
    return Collections.unmodifiableList(kept);
  }
}
