package org.flatdevs.cluster;

import java.io.StringWriter;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankPorts;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.examples.bank.Visit;
import org.flatdevs.tools.experiment.Experiment;

/** The models of these tests. Nodes get them from the folder of test classes. */
final class Models {
  private Models() {}

  /** Sends some arrays of one size, or with a negative size something that cannot travel. */
  @Atomic
  static final class Sender {
    private final int count;
    private final int bytes;

    @TimeAdvance double sigma = 1;

    Sender(int count, int bytes) {
      this.count = count;
      this.bytes = bytes;
    }

    @Output
    void send(@OutPort Out<Object> out) {
      for (int i = 0; i < count; i++) {
        byte[] message = new byte[Math.max(0, bytes)];
        Arrays.fill(message, (byte) i);
        out.send(bytes < 0 ? new Parcel(Thread.currentThread()) : message);
      }
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  record Parcel(Object content) {}

  /** Checks the order and the contents of what it gets. */
  @Atomic
  static final class Receiver {
    final List<String> log;
    long messages;
    long bytes;

    Receiver(List<String> log) {
      this.log = log;
    }

    @DeltaExt
    void take(@Now double now, @InPort Bag<Object> in) {
      for (Object message : in) {
        for (byte value : (byte[]) message) {
          if (value != (byte) messages) {
            throw new IllegalStateException("Message " + messages + " is out of order.");
          }
          bytes++;
        }
        messages++;
      }
      log.add(now + ": " + in.size());
    }
  }

  @Coupled
  @InPort("in")
  @Couple(
      from = {"in", "from.out"},
      to = "to.in")
  record Wire(Sender from, Receiver to) {}

  @Atomic
  static final class Opener {
    @TimeAdvance double sigma = 1;

    @Output
    void open(@OutPort Out<StringWriter> streams) {}

    @DeltaInt
    void rest() {}
  }

  @Coupled
  @Couple(from = "from.streams", to = "to.in")
  record Unsendable(Opener from, Receiver to) {}

  @Atomic
  static final class Sorter {
    final PriorityQueue<String> queue = new PriorityQueue<>((a, b) -> a.length() - b.length());
  }

  /** Holds 10 MB, and passes a count on. */
  @Atomic
  static final class Tank {
    final long[] cells = new long[1_250_000];
    int passes;

    @TimeAdvance double sigma = 1;

    @Output
    void pass(@OutPort Out<Integer> out) {
      out.send(passes);
    }

    @DeltaInt
    void count() {
      passes++;
    }

    @DeltaExt
    void fill(@InPort Bag<Integer> in) {
      cells[cells.length - 1] += in.first();
    }
  }

  /** Its Z function must not drag every tank to every node. */
  @Coupled
  @SuppressWarnings("UnfedInput")
  @Couple(from = "tanks[i].out", to = "tanks[i+1].in", via = "scaled")
  record Tanks(List<Tank> tanks) {
    Integer scaled(Integer passes) {
      return passes * tanks.size();
    }
  }

  static final class BankStudy implements Supplier<Experiment<?>> {
    @Override
    public Experiment<?> get() {
      return Experiment.sweep(List.of(3, 4), clerks -> Bank.of(clerks, 1, 2.4), BankSimulator::of)
          .replications(30)
          .until(20_000)
          .tally("wait", BankPorts::served, Visit::waited);
    }
  }

  static final class EndlessStudy implements Supplier<Experiment<?>> {
    @Override
    public Experiment<?> get() {
      return Experiment.of(() -> Bank.of(3, 1, 2.4), BankSimulator::of).tally("served.waited");
    }
  }

  @Atomic
  static final class Interrupter {
    @TimeAdvance double sigma = 1;

    @DeltaInt
    void interrupt() {
      Thread.currentThread().interrupt();
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  static final class Count {
    final AtomicLong total = new AtomicLong();
    int events;
  }

  @Atomic
  static final class Host {
    final Map<Integer, Integer> recent = new LinkedHashMap<>(4, 0.75f, true);
    final Map<DayOfWeek, Integer> kinds = new EnumMap<>(DayOfWeek.class);
    private final Count count;

    @TimeAdvance double sigma = 1;

    Host(Count count) {
      this.count = count;
    }

    @DeltaInt
    void note() {
      count.total.incrementAndGet();
      recent.put(++count.events % 2, 0);
      kinds.merge(DayOfWeek.MONDAY, 1, Integer::sum);
    }
  }
}
