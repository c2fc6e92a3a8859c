package org.flatdevs.verification.checkpoint;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.SavesState;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * The model of the stored checkpoints. A change to its fields, ports or functions would refuse
 * them, so leave it as it is.
 */
@Coupled
@InPort("orders")
@OutPort("shipped")
@Couple(from = "orders", to = "stores[*].orders")
@Couple(
    from = "stores[*].shipped",
    to = {"shipped", "ledger.shipped"})
public record Depot(List<Depot.Store> stores, Depot.Ledger ledger, String name) {
  public enum Size {
    SMALL,
    LARGE
  }

  public record Order(int number, Size size) {}

  static Depot of(int stores, double delay, String name) {
    return new Depot(
        Stream.generate(() -> new Store(delay)).limit(stores).toList(), new Ledger(), name);
  }

  /** Holds one of each form that a checkpoint has, and lets all of them into what it sends. */
  @SuppressWarnings({"UnnecessaryStringBuilder", "ReferenceEquality"}) // Both are on trial.
  @Atomic
  public static final class Store {
    static final Order NOTHING = new Order(0, Size.SMALL);

    final double delay;
    final Deque<Order> waiting = new ArrayDeque<>();
    final Map<Integer, String> byNumber = new HashMap<>();
    final Map<Size, Integer> bySize = new EnumMap<>(Size.class);
    final Set<Integer> falling = new TreeSet<>((one, other) -> other - one);
    final Random own = new Random(5);
    final double[] waits = new double[3];
    Order last = NOTHING;
    Object[] values = {
      true,
      (byte) 1,
      (short) 2,
      'c',
      4L,
      5f,
      String.class,
      new BigDecimal("1.50"),
      LocalDate.of(2000, 1, 2),
      List.of(1),
      Optional.empty(),
      new StringBuilder("é")
    };
    Store self = this;
    @NextTime double due = Double.POSITIVE_INFINITY;

    Store(double delay) {
      this.delay = delay;
    }

    @DeltaExt
    void take(@Now double now, @InPort Bag<Order> orders) {
      due = waiting.isEmpty() ? now + delay : due;
      for (Order order : orders) {
        waiting.add(order);
        byNumber.put(17 * order.number(), order.size().name());
        bySize.merge(order.size(), 1, Integer::sum);
        falling.add(order.number());
      }
    }

    @Output
    void ship(@OutPort Out<String> shipped) {
      shipped.send(
          List.of(
                  waiting.element(),
                  byNumber,
                  bySize,
                  falling,
                  Arrays.toString(waits),
                  Arrays.toString(values),
                  last == NOTHING,
                  self == this)
              .toString());
    }

    @DeltaInt
    void next(@Now double now, RandomGenerator random) {
      Order done = waiting.remove();
      last = done.number() % 2 == 0 ? NOTHING : done;
      waits[done.number() % 3] += own.nextGaussian();
      due = waiting.isEmpty() ? Double.POSITIVE_INFINITY : now + delay + random.nextDouble();
    }
  }

  @Atomic
  public static final class Ledger implements SavesState<long[]> {
    long hash;
    double idle;

    @DeltaExt
    void note(double elapsed, @InPort Bag<String> shipped) {
      hash = 31 * hash + shipped.toList().hashCode();
      idle = Math.max(idle, elapsed);
    }

    @Override
    public long[] saveState() {
      return new long[] {hash, Double.doubleToLongBits(idle)};
    }

    @Override
    public void restoreState(long[] saved) {
      hash = saved[0];
      idle = Double.longBitsToDouble(saved[1]);
    }
  }
}
