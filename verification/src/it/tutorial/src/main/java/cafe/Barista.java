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
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

@Atomic
public final class Barista {
  private final double meanTime;
  private final Deque<Order> queue = new ArrayDeque<>();

  @NextTime double due = Double.POSITIVE_INFINITY;

  public Barista(double meanTime) {
    this.meanTime = meanTime;
  }

  @DeltaExt
  void take(@Now double now, RandomGenerator random, @InPort Bag<Order> orders) {
    if (queue.isEmpty()) {
      due = now + meanTime * random.nextExponential();
    }
    orders.forEach(queue::add);
  }

  @Output
  void serve(@Now double now, @OutPort Out<Double> minutes) {
    minutes.send(now - queue.getFirst().placed());
  }

  @DeltaInt
  void next(@Now double now, RandomGenerator random) {
    queue.removeFirst();
    due = queue.isEmpty() ? Double.POSITIVE_INFINITY : now + meanTime * random.nextExponential();
  }
}
