package org.flatdevs.internal.collect;

import org.flatdevs.internal.engine.IntList;

/**
 * Items grouped by a small key with a stable counting sort. The items of key {@code k} are at
 * positions {@code start[k]} up to {@code start[k + 1]} of {@code items}.
 */
public final class Groups {
  public final int[] start;
  public final int[] items;

  /** Groups the positions of {@code keys}, each of which is below {@code keyCount}. */
  public Groups(IntList keys, int keyCount) {
    start = new int[keyCount + 1];
    items = new int[keys.size()];
    for (int item = 0; item < items.length; item++) {
      start[keys.get(item)]++;
    }
    for (int key = 1; key <= keyCount; key++) {
      start[key] += start[key - 1];
    }
    for (int item = items.length - 1; item >= 0; item--) {
      items[--start[keys.get(item)]] = item;
    }
  }
}
