package org.flatdevs.benchmarks.rivals;

import java.util.ArrayDeque;
import org.flatdevs.benchmarks.models.Tandem;
import org.flatdevs.internal.engine.RandomStream;

/** Tandem as one next-event loop with no framework. */
public final class HandWrittenTandem {
  private static final double IDLE = Double.POSITIVE_INFINITY;

  private static final class Station {
    final ArrayDeque<Tandem.Job> queue = new ArrayDeque<>();
    final RandomStream random;
    double done = IDLE;

    Station(int number) {
      random = new RandomStream(number);
    }

    void arrive(double now, Tandem.Job job) {
      if (queue.isEmpty()) {
        done = now + random.nextDouble() * Tandem.LONGEST_SERVICE;
      }
      queue.add(job);
    }

    Tandem.Job finish(double now) {
      Tandem.Job job = queue.removeFirst();
      done = queue.isEmpty() ? IDLE : now + random.nextDouble() * Tandem.LONGEST_SERVICE;
      return job;
    }
  }

  /** Gives the mean sojourn. */
  public double run(long jobs) {
    RandomStream gaps = new RandomStream(0);
    Station first = new Station(1);
    Station second = new Station(2);
    Station third = new Station(3);
    double arrival = 0;
    double total = 0;
    for (long left = jobs, finished = 0; finished < jobs; ) {
      double now = Math.min(Math.min(arrival, first.done), Math.min(second.done, third.done));
      if (now == arrival) {
        first.arrive(now, new Tandem.Job(now));
        arrival = --left > 0 ? now + gaps.nextDouble() * Tandem.LONGEST_GAP : IDLE;
      } else if (now == first.done) {
        second.arrive(now, first.finish(now));
      } else if (now == second.done) {
        third.arrive(now, second.finish(now));
      } else {
        total += now - third.finish(now).created();
        finished++;
      }
    }
    return total / jobs;
  }
}
