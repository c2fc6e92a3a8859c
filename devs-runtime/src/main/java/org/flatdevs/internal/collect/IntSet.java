package org.flatdevs.internal.collect;

import org.jspecify.annotations.Nullable;

/**
 * An ordered set of small ints. It is a bit set with a summary of its non-empty words, and a
 * summary of that, so finding the next member takes a few steps however sparse the set is.
 */
public final class IntSet {
  public static final int NONE = Integer.MAX_VALUE;

  private static final int INSERTION_SORT_LIMIT = 16;

  private final long[] words;
  private final @Nullable IntSet occupied;

  /** Makes an empty set for values below {@code bound}. */
  public IntSet(int bound) {
    words = new long[(bound >>> 6) + 1];
    occupied = words.length == 1 ? null : new IntSet(words.length);
  }

  public void add(int value) {
    int word = value >>> 6;
    long before = words[word];
    words[word] = before | 1L << value;
    if (before == 0 && occupied != null) {
      occupied.add(word);
    }
  }

  public void remove(int value) {
    int word = value >>> 6;
    words[word] &= ~(1L << value);
    if (words[word] == 0 && occupied != null) {
      occupied.remove(word);
    }
  }

  /** The least member that is at least {@code from}, which is at most the bound; or NONE. */
  public int next(int from) {
    int word = from >>> 6;
    long rest = words[word] & -1L << from;
    if (rest == 0) {
      word = occupied == null ? NONE : occupied.next(word + 1);
      if (word == NONE) {
        return NONE;
      }
      rest = words[word];
    }
    return word << 6 | Long.numberOfTrailingZeros(rest);
  }

  /** Sorts distinct values in linear time, using this set, which must be empty, as scratch. */
  public void sort(int[] values, int size) {
    int sorted = 1;
    while (sorted < size && values[sorted - 1] < values[sorted]) {
      sorted++;
    }
    if (sorted >= size) {
      return;
    }
    if (size <= INSERTION_SORT_LIMIT || occupied == null) {
      insertionSort(values, sorted, size);
    } else {
      sortByBits(values, size, occupied);
    }
  }

  private void sortByBits(int[] values, int size, IntSet summary) {
    for (int i = 0; i < size; i++) {
      add(values[i]);
    }
    int count = 0;
    for (int word = summary.next(0); word != NONE; word = summary.next(word + 1)) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        values[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
      words[word] = 0;
      summary.remove(word);
    }
  }

  private static void insertionSort(int[] values, int sorted, int size) {
    for (int i = sorted; i < size; i++) {
      int value = values[i];
      int hole = i;
      for (; hole > 0 && values[hole - 1] > value; hole--) {
        values[hole] = values[hole - 1];
      }
      values[hole] = value;
    }
  }
}
