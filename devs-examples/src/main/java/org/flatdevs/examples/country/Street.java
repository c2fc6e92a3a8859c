package org.flatdevs.examples.country;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/** Residents, who hear news from visitors and now and then leave to pass it on. */
@Atomic
public final class Street {
  private final double meanGap;
  private final long[] news;
  private int traveller;
  private long visits;
  @NextTime double departure;

  /** Each town then sees one departure in a unit of time, however many streets it has. */
  Street(int streets, int residents) {
    meanGap = streets;
    news = new long[residents];
  }

  @OnStart
  @DeltaInt
  void plan(@Now double now, RandomGenerator random) {
    traveller = random.nextInt(news.length);
    departure = now + meanGap * random.nextExponential();
  }

  @Output
  void leave(@OutPort Out<Long> leaving) {
    leaving.send(news[traveller] + visits);
  }

  @DeltaExt
  void host(RandomGenerator random, @InPort Bag<Trip> visitors) {
    for (Trip trip : visitors) {
      news[random.nextInt(news.length)] += trip.news() + 1;
      visits++;
    }
  }
}
