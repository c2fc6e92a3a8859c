package org.flatdevs.internal.table;

import java.util.Arrays;
import org.flatdevs.internal.collect.IntList;

/**
 * Who sent each entry of a cycle's log, in a kernel that also gets mail from others. Its own
 * entries come first and the received ones after, each in order of sender.
 */
final class Senders {
  private final IntList senders = new IntList();
  private int own;

  /** Gives a sender to the entries before {@code logEnd} that have none. */
  void note(int logEnd, int sender, boolean received) {
    while (senders.size() < logEnd) {
      senders.add(sender);
    }
    own = received ? own : logEnd;
  }

  /** Puts the log in order of sender. A received entry goes first in a tie. */
  void merge(long[] log) {
    if (own == 0 || own == senders.size()) {
      return;
    }
    long[] ownEntries = Arrays.copyOf(log, own);
    for (int to = 0, ours = 0, theirs = own; ours < own; to++) {
      boolean isTheirs = theirs < senders.size() && senders.get(theirs) <= senders.get(ours);
      log[to] = isTheirs ? log[theirs++] : ownEntries[ours++];
    }
  }

  void clear() {
    senders.clear();
    own = 0;
  }
}
