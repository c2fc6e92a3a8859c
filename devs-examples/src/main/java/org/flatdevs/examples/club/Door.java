package org.flatdevs.examples.club;

import java.util.random.RandomGenerator;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Lets guests in at random, as a Poisson process. */
@Atomic
public final class Door {
  private final double rate;
  private final double meanStay;
  private double stay;

  @TimeAdvance double sigma;

  public Door(double rate, double meanStay) {
    this.rate = rate;
    this.meanStay = meanStay;
  }

  @Output
  void admit(@OutPort Out<Arrival> arrivals) {
    arrivals.send(new Arrival(stay));
  }

  @OnStart
  @DeltaInt
  void awaitNext(RandomGenerator random) {
    sigma = random.nextExponential() / rate;
    stay = random.nextExponential() * meanStay;
  }
}
