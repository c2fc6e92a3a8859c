package org.flatdevs.internal.table;

import java.util.Arrays;

/**
 * Who sent each entry of a cycle's log, in a kernel that also gets mail from others. Its own
 * entries come first and the received ones after, each in order of sender.
 */
final class Senders {
  private int[] senders = {};

  /** Where the received entries start in the log, or -1. */
  private int firstReceived = -1;

  /** Keeps up with the log's capacity, so that {@link #note} is one store. */
  void grow(int capacity) {
    senders = Arrays.copyOf(senders, capacity);
  }

  void note(int entry, int sender) {
    senders[entry] = sender;
  }

  /** Marks some entries as mail from another kernel, which belongs before model {@code place}. */
  void noteReceived(int first, int end, int place) {
    firstReceived = firstReceived < 0 ? first : firstReceived;
    Arrays.fill(senders, first, end, place);
  }

  /** Puts the log in order of sender. A received entry goes first in a tie. */
  void merge(long[] log, int end) {
    if (firstReceived <= 0) {
      return;
    }
    long[] own = Arrays.copyOf(log, firstReceived);
    for (int to = 0, ours = 0, theirs = own.length; ours < own.length; to++) {
      log[to] = theirs < end && senders[theirs] <= senders[ours] ? log[theirs++] : own[ours++];
    }
  }

  void clear() {
    firstReceived = -1;
  }
}
