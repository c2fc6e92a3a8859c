package org.flatdevs.cells;

import java.util.Arrays;

/**
 * A set of a tile's slots. It knows which words it has touched, so that a round with few cells does
 * not scan the rest.
 */
final class SlotSet {
  final long[] words;
  int firstWord = Integer.MAX_VALUE;
  int lastWord = -1;

  SlotSet(int slots) {
    words = bitsFor(slots);
  }

  static long[] bitsFor(int slots) {
    return new long[(slots + 63) / 64];
  }

  static boolean has(long[] bits, int slot) {
    return (bits[slot >> 6] & 1L << slot) != 0;
  }

  static void set(long[] bits, int slot) {
    bits[slot >> 6] |= 1L << slot;
  }

  void add(int slot) {
    set(words, slot);
    firstWord = Math.min(firstWord, slot >> 6);
    lastWord = Math.max(lastWord, slot >> 6);
  }

  /**
   * Adds those slots from one through another that a mask has. The range may reach past the mask's
   * ends.
   */
  void addRange(int from, int through, long[] mask) {
    int first = Math.max(0, from);
    int last = Math.min(through, 64 * mask.length - 1);
    if (first > last) {
      return;
    }
    long bits = -1L << first;
    for (int word = first >> 6; word < last >> 6; word++) {
      words[word] |= bits & mask[word];
      bits = -1L;
    }
    words[last >> 6] |= bits & -1L >>> ~last & mask[last >> 6];
    firstWord = Math.min(firstWord, first >> 6);
    lastWord = Math.max(lastWord, last >> 6);
  }

  void clear() {
    if (lastWord >= 0) {
      Arrays.fill(words, firstWord, lastWord + 1, 0);
    }
    firstWord = Integer.MAX_VALUE;
    lastWord = -1;
  }
}
