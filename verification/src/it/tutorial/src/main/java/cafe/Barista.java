package cafe;

import java.util.ArrayDeque;
import java.util.Deque;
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

@Atomic
public final class Barista {
  private final double meanTime;
  private final Deque<Order> queue = new ArrayDeque<>();

  @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

  public Barista(double meanTime) {
    this.meanTime = meanTime;
  }

  @DeltaExt
  void take(double elapsed, RandomGenerator random, @InPort Bag<Order> orders) {
    sigma = queue.isEmpty() ? meanTime * random.nextExponential() : sigma - elapsed;
    orders.forEach(queue::add);
  }

  @Output
  void serve(@Now double now, @OutPort Out<Double> minutes) {
    minutes.send(now - queue.getFirst().placed());
  }

  @DeltaInt
  void next(RandomGenerator random) {
    queue.removeFirst();
    sigma = queue.isEmpty() ? Double.POSITIVE_INFINITY : meanTime * random.nextExponential();
  }
}
