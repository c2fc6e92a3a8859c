package org.flatdevs.parallel.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flatdevs.internal.engine.Clock;

/**
 * Finds the models that are due before a tick. Each level of a tree holds a lower bound for 64
 * entries of the level below. A model that is put off leaves those bounds alone, and the next
 * search raises them. So a change costs far less than in a heap, and a search skips whatever is not
 * due.
 */
final class DueModels {
  private static final int BITS = 6;

  interface Visitor {
    /** May change the model's tick. Gives the last tick that is still of interest. */
    long visit(int model);
  }

  /** The models' own ticks come first, and the last level has one entry. */
  private final long[][] levels;

  /** Starts with all of the models passive. */
  DueModels(int models) {
    List<long[]> made = new ArrayList<>(List.of(new long[models]));
    for (int size = models; size > 1; ) {
      size = ((size - 1) >> BITS) + 1;
      made.add(new long[size]);
    }
    made.forEach(level -> Arrays.fill(level, Clock.NEVER));
    levels = made.toArray(new long[0][]);
  }

  void set(int model, long tick) {
    levels[0][model] = tick;
    for (int level = 1, at = model >> BITS; level < levels.length; level++, at >>= BITS) {
      levels[level][at] = Math.min(levels[level][at], tick);
    }
  }

  /** Visits those that are due up to and at a tick, in order of their numbers. */
  void visitThrough(long last, Visitor visitor) {
    visit(levels.length - 1, 0, Math.min(last, Clock.NEVER - 1), visitor);
  }

  private long visit(int level, int entry, long last, Visitor visitor) {
    if (levels[level][entry] > last) {
      return last;
    }
    if (level == 0) {
      return Math.min(last, visitor.visit(entry));
    }
    long[] below = levels[level - 1];
    long wanted = last;
    long least = Clock.NEVER;
    for (int at = entry << BITS, end = Math.min(below.length, (entry + 1) << BITS);
        at < end;
        at++) {
      if (below[at] <= wanted) {
        wanted = visit(level - 1, at, wanted, visitor);
      }
      least = Math.min(least, below[at]);
    }
    levels[level][entry] = least;
    return wanted;
  }
}
