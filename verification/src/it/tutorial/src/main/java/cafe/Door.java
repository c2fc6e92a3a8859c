package cafe;

import java.util.random.RandomGenerator;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

@Atomic
public final class Door {
  private final double meanGap;

  @TimeAdvance double sigma;

  public Door(double meanGap) {
    this.meanGap = meanGap;
  }

  @Output
  void admit(@Now double now, @OutPort Out<Order> orders) {
    orders.send(new Order(now));
  }

  @DeltaInt
  void awaitNext(RandomGenerator random) {
    sigma = meanGap * random.nextExponential();
  }
}
