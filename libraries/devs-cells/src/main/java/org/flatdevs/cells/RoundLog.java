package org.flatdevs.cells;

import java.util.Arrays;
import org.flatdevs.Cycle;
import org.jspecify.annotations.Nullable;

/**
 * What a tile's cells did in its latest transition, for its own queue and for a {@link
 * CellListener}.
 */
final class RoundLog {
  @SuppressWarnings("ArrayRecordComponent") // The arrays are copies, and nothing compares them.
  record Saved(boolean isFirst, int[] published, int[] changed, @Nullable Object[] before) {}

  /** In the first round every cell publishes, and those are not listed. */
  boolean isFirst;

  private int[] published = {};
  private int publications;
  private int[] changed = {};
  private @Nullable Object[] before = {};
  private int changes;

  void clear() {
    isFirst = false;
    publications = 0;
    changes = 0;
  }

  /** Gives up the arrays, if they are far longer than this round needs. */
  void trim() {
    if (published.length > 4 * publications + 64) {
      published = Arrays.copyOf(published, publications);
    }
    if (changed.length > 4 * changes + 64) {
      changed = Arrays.copyOf(changed, changes);
      before = Arrays.copyOf(before, changes);
    }
  }

  void addPublication(int slot) {
    if (publications == published.length) {
      published = Arrays.copyOf(published, 2 * publications + 16);
    }
    published[publications++] = slot;
  }

  void addChange(int slot, Object earlier) {
    if (changes == changed.length) {
      changed = Arrays.copyOf(changed, 2 * changes + 16);
      before = Arrays.copyOf(before, changed.length);
    }
    changed[changes] = slot;
    before[changes++] = earlier;
  }

  int changes() {
    return changes;
  }

  int slotOfChange(int change) {
    return changed[change];
  }

  private int[] publishedInOrder() {
    int[] sorted = Arrays.copyOf(published, publications);
    Arrays.sort(sorted);
    return sorted;
  }

  Saved save() {
    return new Saved(
        isFirst,
        publishedInOrder(),
        Arrays.copyOf(changed, changes),
        Arrays.copyOf(before, changes));
  }

  void restore(Saved saved) {
    isFirst = saved.isFirst;
    published = saved.published.clone();
    publications = published.length;
    changed = saved.changed.clone();
    before = saved.before.clone();
    changes = changed.length;
  }

  /** Tells of the publications and then of the changes, each in the order of the cells. */
  <S> void replay(TileCells<S, ?> cells, Cycle cycle, CellListener<S> listener) {
    Wiring wiring = cells.wiring;
    for (int slot = isFirst ? wiring.nextOwn(0) : -1; slot >= 0; slot = wiring.nextOwn(slot + 1)) {
      listener.published(cycle, wiring.idAt(slot), cells.publishedAt(slot));
    }
    for (int slot : publishedInOrder()) {
      listener.published(cycle, wiring.idAt(slot), cells.publishedAt(slot));
    }
    for (int change = 0; change < changes; change++) {
      listener.changed(
          cycle,
          wiring.idAt(changed[change]),
          cells.asState(before[change]),
          cells.stateAt(changed[change]));
    }
  }
}
