package org.flatdevs.internal.table;

import java.util.Arrays;
import org.flatdevs.internal.collect.IntSet;

/**
 * The models that are active in one cycle, as two bit sets: those that fire, and those with mail.
 * Walking the bits gives canonical order, so only the list of words that are in use is sorted.
 */
final class ActiveModels {
  static final int WORD_BITS = 6;

  private final long[] firing;
  private final long[] withMail;
  private final int[] words;
  private final IntSet sorter;
  private int size;

  ActiveModels(int models) {
    words = new int[(models >>> WORD_BITS) + 1];
    firing = new long[words.length];
    withMail = new long[words.length];
    sorter = new IntSet(words.length);
  }

  void addFiring(int model) {
    add(model, firing, withMail);
  }

  void addMail(int model) {
    add(model, withMail, firing);
  }

  private void add(int model, long[] set, long[] other) {
    int word = model >>> WORD_BITS;
    long before = set[word];
    set[word] = before | 1L << model;
    if (before == 0 && other[word] == 0) {
      words[size++] = word;
    }
  }

  /** Puts the words in order, and tells how many there are. Later ones are added after these. */
  int sort() {
    if (size > 1) {
      sorter.sort(words, size);
    }
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int word(int position) {
    return words[position];
  }

  long firing(int word) {
    return firing[word];
  }

  long withMail(int word) {
    return withMail[word];
  }

  int countFiring() {
    int count = 0;
    for (int position = 0; position < size; position++) {
      count += Long.bitCount(firing(words[position]));
    }
    return count;
  }

  /** Starts the next cycle's list, which {@link #finish} writes over this one as it is read. */
  void rewind() {
    size = 0;
  }

  /** Ends a word's part in this cycle, leaving the models that fire in the next. */
  void finish(int word, long firingNext) {
    firing[word] = firingNext;
    withMail[word] = 0;
    if (firingNext != 0) {
      words[size++] = word;
    }
  }

  /** After a fault the list of words is not to be trusted, so {@code wholly} ignores it. */
  void clear(boolean wholly) {
    if (wholly) {
      Arrays.fill(firing, 0);
      Arrays.fill(withMail, 0);
    }
    for (; size > 0; size--) {
      firing[words[size - 1]] = 0;
    }
  }
}
