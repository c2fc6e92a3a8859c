package org.flatdevs.examples.bank;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.jspecify.annotations.Nullable;

/** Serves one customer at a time, each for an exponential time. */
@Atomic
public final class Clerk {
  private final int desk;
  private final double meanServiceTime;
  private @Nullable Visit visit;

  @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

  public Clerk(int desk, double meanServiceTime) {
    this.desk = desk;
    this.meanServiceTime = meanServiceTime;
  }

  @DeltaExt
  void greet(@Now double now, RandomGenerator random, @InPort Bag<Customer> customers) {
    if (visit != null || customers.size() > 1) {
      throw new IllegalStateException("A customer was sent to a busy desk.");
    }
    Customer customer = customers.first();
    visit = new Visit(customer, desk, now - customer.arrival());
    sigma = random.nextExponential() * meanServiceTime;
  }

  @Output
  void sayGoodbye(@OutPort Out<Visit> served) {
    served.send(requireNonNull(visit));
  }

  @DeltaInt
  void rest() {
    visit = null;
    sigma = Double.POSITIVE_INFINITY;
  }
}
