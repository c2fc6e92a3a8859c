package release010.programs;

import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;

/** Prints what an event file gives it. */
@Atomic
public final class Sample {
  enum Size {
    SMALL,
    EXTRA_LARGE
  }

  record Order(String item, int count, Size size) {}

  Sample() {}

  Sample(List<Double> rates, boolean open, Size size) {
    RuntimeApi.print(rates, open, size);
  }

  @DeltaExt
  void take(@Now double now, @InPort Bag<Order> orders, @InPort Bag<Double> levels) {
    RuntimeApi.print(now, orders.toList().toString().replace("é", "e'"), levels);
  }
}
