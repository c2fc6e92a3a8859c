package org.flatdevs.benchmarks.rivals;

import java.util.ArrayDeque;
import org.flatdevs.benchmarks.models.Tandem;
import org.flatdevs.internal.engine.RandomStream;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/** Tandem on SSJ, with events that are reused, and the event list that suits four of them. */
public final class SsjTandem {
  private final Simulator simulator = new Simulator();
  private double totalSojourn;

  private final class Station extends Event {
    private final ArrayDeque<Tandem.Job> queue = new ArrayDeque<>();
    private final RandomStream random;
    private final @Nullable Station next;

    Station(int number, @Nullable Station next) {
      super(simulator);
      this.random = new RandomStream(number);
      this.next = next;
    }

    void arrive(Tandem.Job job) {
      if (queue.isEmpty()) {
        schedule(random.nextDouble() * Tandem.LONGEST_SERVICE);
      }
      queue.add(job);
    }

    @Override
    public void actions() {
      Tandem.Job job = queue.removeFirst();
      if (!queue.isEmpty()) {
        schedule(random.nextDouble() * Tandem.LONGEST_SERVICE);
      }
      if (next == null) {
        totalSojourn += simulator.time() - job.created();
      } else {
        next.arrive(job);
      }
    }
  }

  /** Gives the mean sojourn. */
  public double run(long jobs) {
    simulator.init(new DoublyLinked());
    Station first = new Station(1, new Station(2, new Station(3, null)));
    new Event(simulator) {
      private final RandomStream gaps = new RandomStream(0);
      private long left = jobs;

      @Override
      public void actions() {
        first.arrive(new Tandem.Job(simulator.time()));
        if (--left > 0) {
          schedule(gaps.nextDouble() * Tandem.LONGEST_GAP);
        }
      }
    }.schedule(0);
    simulator.start();
    return totalSojourn / jobs;
  }
}
