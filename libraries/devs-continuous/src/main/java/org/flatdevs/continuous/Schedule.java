package org.flatdevs.continuous;

import java.util.Arrays;

/**
 * The tick at which each of some numbered items is due. It is a tournament tree, in which the lower
 * number wins a tie.
 */
final class Schedule {
  private final long[] due;

  /** The earliest item below each node. The leaves are the second half. */
  private final int[] winners;

  Schedule(int items) {
    int leaves = Integer.highestOneBit(Math.max(1, 2 * items - 1));
    due = new long[leaves];
    Arrays.fill(due, TickClock.NEVER);
    winners = new int[2 * leaves];
    for (int node = winners.length - 1; node > 0; node--) {
      winners[node] = node >= leaves ? node - leaves : winners[2 * node];
    }
  }

  int first() {
    return winners[1];
  }

  long firstTick() {
    return due[winners[1]];
  }

  long tickOf(int item) {
    return due[item];
  }

  void set(int item, long tick) {
    due[item] = tick;
    for (int node = (due.length + item) / 2; node > 0; node /= 2) {
      int left = winners[2 * node];
      int right = winners[2 * node + 1];
      int winner = due[right] < due[left] ? right : left;
      if (winner == winners[node] && winner != item) {
        return;
      }
      winners[node] = winner;
    }
  }
}
