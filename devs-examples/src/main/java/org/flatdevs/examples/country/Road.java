package org.flatdevs.examples.country;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/** Takes travellers to other towns. Every journey lasts one unit of time. */
@Atomic
public final class Road {
  private record Journey(double end, int town, Trip trip) {}

  @Lookahead final double duration = 1;
  private final int home;
  private final int towns;
  private final int streets;
  private final Deque<Journey> journeys = new ArrayDeque<>();

  Road(int home, int towns, int streets) {
    this.home = home;
    this.towns = towns;
    this.streets = streets;
  }

  @NextTime
  double nextArrival() {
    return journeys.isEmpty() ? Double.POSITIVE_INFINITY : journeys.element().end;
  }

  @DeltaExt
  void depart(@Now double now, RandomGenerator random, @InPort Bag<Long> in) {
    for (long news : in) {
      int town = (home + 1 + random.nextInt(towns - 1)) % towns;
      journeys.add(
          new Journey(now + duration, town, new Trip(home, random.nextInt(streets), news)));
    }
  }

  @Output
  void arrive(@OutPort IndexedOut<Trip> out) {
    out.send(journeys.element().town, journeys.element().trip);
  }

  @DeltaInt
  void forget() {
    journeys.remove();
  }
}
