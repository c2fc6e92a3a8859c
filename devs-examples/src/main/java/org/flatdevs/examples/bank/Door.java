package org.flatdevs.examples.bank;

import java.util.random.RandomGenerator;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Lets customers in at random, as a Poisson process. */
@Atomic
public final class Door {
  private final double rate;
  private long admitted;

  @TimeAdvance double sigma;

  public Door(double rate) {
    this.rate = rate;
  }

  @OnStart
  void open(RandomGenerator random) {
    sigma = random.nextExponential() / rate;
  }

  @Output
  void admit(@Now double now, @OutPort Out<Customer> customers) {
    customers.send(new Customer(admitted, now));
  }

  @DeltaInt
  void awaitNext(RandomGenerator random) {
    admitted++;
    sigma = random.nextExponential() / rate;
  }
}
