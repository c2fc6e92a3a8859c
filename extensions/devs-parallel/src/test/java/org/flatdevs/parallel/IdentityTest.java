package org.flatdevs.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.flatdevs.Bag;
import org.flatdevs.Engine;
import org.flatdevs.Out;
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
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IdentityTest {
  /** It has no {@code equals}, so only the very object will do. */
  static final class Token {}

  /** Equal to every other, so that only {@code ==} tells them apart. */
  record Ticket() {}

  /** Issues a new token each unit of time, and ticks off each that comes back. */
  @Atomic
  static final class Client {
    final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Supplier<Object> tokens;
    private Object next;
    int matched;

    @Lookahead final double lookahead = 5;
    @TimeAdvance double sigma = 1;

    Client(Supplier<Object> tokens) {
      this.tokens = tokens;
      next = tokens.get();
    }

    @Output
    void ask(@OutPort Out<Object> out) {
      out.send(next);
    }

    @DeltaInt
    void issue() {
      open.add(next);
      next = tokens.get();
      sigma = 1;
    }

    @DeltaExt
    void tickOff(double elapsed, @InPort Bag<Object> in) {
      matched += open.remove(in.first()) ? 1 : 0;
      sigma -= elapsed;
    }
  }

  @Atomic
  static final class Mirror {
    private Object held;

    @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

    @DeltaExt
    void hold(@InPort Bag<Object> in) {
      held = in.first();
      sigma = 0.5;
    }

    @Output
    void reflect(@OutPort Out<Object> out) {
      out.send(held);
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  @Coupled
  @Couple(from = "client.out", to = "mirror.in")
  @Couple(from = "mirror.out", to = "client.in")
  record Loop(Client client, Mirror mirror) {}

  @ParameterizedTest
  @MethodSource("org.flatdevs.parallel.Pair#engines")
  void aMessageThatComesBackIsTheObjectThatWasSent(Engine engine) {
    assertThat(matches(Token::new, engine)).isEqualTo(200);
  }

  @RepeatedTest(5)
  void timeWarpKeepsTheIdentityOfARecordToo() {
    assertThat(matches(Ticket::new, Engines.optimistic(2))).isEqualTo(200);
  }

  private static int matches(Supplier<Object> tokens, Engine engine) {
    Loop loop = new Loop(new Client(tokens), new Mirror());
    try (Simulation<Loop> simulation =
        IdentityTest_LoopSimulator.of(loop, Settings.defaults().withEngine(engine))) {
      simulation.runUntil(200.5);
    }
    return loop.client().matched;
  }
}
