package org.flatdevs.benchmarks.rivals;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.flatdevs.benchmarks.models.Crowd;
import org.flatdevs.internal.engine.RandomStream;

/** {@link Crowd} as one loop over a priority queue. */
public final class HandWrittenCrowd {
  private record Member(double leaves) {}

  /** Gives the number that retired. */
  public long run(int births, int alive) {
    RandomStream random = new RandomStream(0);
    PriorityQueue<Member> members = new PriorityQueue<>(Comparator.comparingDouble(Member::leaves));
    long retired = 0;
    double now = 0;
    for (int born = 0; born <= births; born++) {
      now = born < births ? now + 2 * random.nextDouble() : Double.POSITIVE_INFINITY;
      for (; !members.isEmpty() && members.element().leaves <= now; retired++) {
        members.remove();
      }
      if (born < births) {
        members.add(new Member(now + 2 * alive * random.nextDouble()));
      }
    }
    return retired;
  }
}
