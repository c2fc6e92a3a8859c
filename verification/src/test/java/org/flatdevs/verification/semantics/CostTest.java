package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.Formalism;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.support.Sequential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Costs that can be counted, where the benchmarks time them. */
class CostTest {
  /** Sends a constant at random times, and reads its bags in every way that makes no copy. */
  @Atomic
  static final class Beacon {
    long heard;
    long asked;
    private double sigma;

    Beacon(double first) {
      sigma = first;
    }

    @TimeAdvance
    double timeAdvance() {
      asked++;
      return sigma;
    }

    @Output
    void flash(@OutPort Out<String> out, @OutPort IndexedOut<String> picked) {
      out.send("one");
      out.send("two");
      picked.send(0, "three");
    }

    @DeltaInt
    void rest(RandomGenerator random) {
      sigma = random.nextInt(20) / 10.0;
    }

    @DeltaExt
    void see(double elapsed, @InPort Bag<String> in) {
      sigma -= elapsed;
      heard += in.first().length();
      for (String message : in) {
        heard += message.length();
      }
    }
  }

  @Atomic
  static final class Drain {
    @DeltaExt
    void drop(@InPort Bag<String> in) {}
  }

  @Atomic
  static final class Tap {
    @TimeAdvance final double period = 1;

    @Output
    void drip(@OutPort Out<String> out) {
      out.send("drop");
    }

    @DeltaInt
    void refill() {}
  }

  @Coupled
  @Couple(from = "tap.out", to = "drain.in")
  record Drip(Tap tap, Drain drain) {}

  @Coupled
  @OutPort("out")
  @Couple(
      from = "a.out",
      to = {"b.in", "out"})
  @Couple(from = "b.out", to = "a.in", via = "same")
  @Couple(
      from = {"a.picked[0]", "b.picked[0]"},
      to = "drain.in")
  record Pair(Beacon a, Beacon b, Drain drain) {
    String same(String message) {
      return message;
    }
  }

  @Coupled
  @Couple(from = "beacons[i].out", to = "beacons[i+1].in")
  @Couple(from = "beacons[*].picked[0]", to = "drain.in")
  record Chain(List<Beacon> beacons, Drain drain) {}

  @Coupled(formalism = Formalism.CLASSIC)
  @Couple(from = "beacons[i].out", to = "beacons[i+1].in")
  @Couple(from = "beacons[*].picked[0]", to = "drain.in")
  record ClassicChain(List<Beacon> beacons, Drain drain) {}

  @ParameterizedTest
  @EnumSource(names = {"FLAT", "TABLE"})
  void aSmallObservedModelAllocatesNothingAnEvent(Sequential engine) {
    Pair pair = new Pair(new Beacon(0), new Beacon(0), new Drain());
    Simulation<Pair> simulation = CostTest_PairSimulator.of(pair, engine.settings());
    simulation.observe(CostTest_PairPorts.out(pair), (time, message) -> {});

    assertAllocatesNothingAnEvent(simulation, 100_000);
  }

  @Test
  void aLargeModelAllocatesNothingAnEvent() {
    assertAllocatesNothingAnEvent(
        CostTest_ChainSimulator.of(new Chain(beacons(5000, 0), new Drain())), 40);
    assertAllocatesNothingAnEvent(
        CostTest_ClassicChainSimulator.of(new ClassicChain(beacons(5000, 0), new Drain())), 40);
  }

  /** The JIT removes these objects where it inlines the model's functions, but it may not. */
  @ParameterizedTest
  @EnumSource(names = {"FLAT", "TABLE"})
  void aMessageThatIsPassedAsAnArgumentCostsAtMostAPortAndABag(Sequential engine) {
    Simulation<Drip> simulation =
        CostTest_DripSimulator.of(new Drip(new Tap(), new Drain()), engine.settings());
    simulation.runUntil(1000);

    assertThat(allocatedBy(() -> simulation.runUntil(101_000))).isLessThan(100_000 * 120);
    assertThat(simulation.statistics().messagesDelivered()).isEqualTo(101_000);
  }

  @Test
  void aModelThatIsNotActiveIsNeverLookedAt() {
    List<Beacon> beacons = new ArrayList<>(beacons(1000, 1e6));
    beacons.add(new Beacon(0));

    CostTest_ChainSimulator.of(new Chain(beacons, new Drain())).runUntil(1000);

    assertThat(beacons.get(1000).asked).isGreaterThan(500);
    assertThat(beacons.subList(0, 1000)).allMatch(beacon -> beacon.asked == 1);
  }

  @Test
  void assemblyAllocatesInProportionToTheModel() {
    Chain small = new Chain(beacons(1 << 13, 1), new Drain());
    Chain large = new Chain(beacons(1 << 17, 1), new Drain());

    assertThat(allocatedBy(() -> CostTest_ChainSimulator.of(large)))
        .isLessThan(20 * allocatedBy(() -> CostTest_ChainSimulator.of(small)));
  }

  /** A buffer may still double once, so the bound is well under a byte an event and not zero. */
  private static void assertAllocatesNothingAnEvent(Simulation<?> simulation, double span) {
    simulation.runUntil(span);
    long before = simulation.statistics().messagesSent();

    long bytes = allocatedBy(() -> simulation.runUntil(2 * span));

    assertThat(simulation.statistics().messagesSent() - before).isGreaterThan(500_000);
    assertThat(bytes).isLessThan(50_000);
  }

  static long allocatedBy(Runnable job) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    job.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static List<Beacon> beacons(int count, double first) {
    return Stream.generate(() -> new Beacon(first)).limit(count).toList();
  }
}
