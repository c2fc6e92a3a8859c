package org.flatdevs.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Engine;
import org.flatdevs.Out;
import org.flatdevs.SavesState;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MemoryTest {
  /** Counts the saved states that are still reachable. */
  @Atomic
  static final class Counter implements SavesState<long[]> {
    final Queue<WeakReference<long[]>> saved = new ConcurrentLinkedQueue<>();
    private long count;

    @Lookahead final double lookahead = 3;

    @TimeAdvance
    double timeAdvance() {
      return 1;
    }

    @Output
    void send(@OutPort Out<Long> out) {
      out.send(0L);
    }

    @DeltaInt
    void count() {
      count++;
    }

    @DeltaExt
    void hear(@InPort Bag<Long> in) {
      count += in.size();
    }

    @Override
    public long[] saveState() {
      long[] state = {count};
      saved.add(new WeakReference<>(state));
      return state;
    }

    @Override
    public void restoreState(long[] state) {
      count = state[0];
    }
  }

  @Coupled
  @Couple(from = "a.out", to = "b.in")
  @Couple(from = "b.out", to = "a.in")
  record Two(Counter a, Counter b) {}

  static Stream<Engine> engines() {
    return Stream.of(Engines.optimistic(2), Engines.riskFree(2), Engines.conservative(2));
  }

  /** A partition holds at most 32 cycles, each of which is a collision and so has two states. */
  @ParameterizedTest
  @MethodSource("engines")
  void theSavedStatesDoNotGrowOverARunTenTimesAsLong(Engine engine) {
    Two two = new Two(new Counter(), new Counter());
    List<Long> alive = new ArrayList<>();
    try (Simulation<Two> simulation =
        MemoryTest_TwoSimulator.of(two, Settings.defaults().withEngine(engine))) {
      simulation.observe(
          MemoryTest_CounterPorts.out(two.a()),
          (time, message) -> {
            if (time == 1000 || time == 10_000) {
              System.gc();
              alive.add(two.a().saved.stream().filter(state -> state.get() != null).count());
            }
          });
      simulation.runUntil(10_100);
    }
    assertThat(two.a().saved).hasSizeGreaterThan(10_000);
    assertThat(alive).hasSize(2).allMatch(count -> count <= 200);
  }
}
