package org.flatdevs.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.Set;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IdentityTest {
  /** It has no {@code equals}, so only the very object will do. */
  static final class Token {}

  /** Issues a new token each unit of time, and ticks off each that comes back. */
  @Atomic
  static final class Client {
    final Set<Token> open = new LinkedHashSet<>();
    private Token next = new Token();
    int matched;

    @Lookahead final double lookahead = 5;
    @TimeAdvance double sigma = 1;

    @Output
    void ask(@OutPort Out<Token> out) {
      out.send(next);
    }

    @DeltaInt
    void issue() {
      open.add(next);
      next = new Token();
      sigma = 1;
    }

    @DeltaExt
    void tickOff(double elapsed, @InPort Bag<Token> in) {
      matched += open.remove(in.first()) ? 1 : 0;
      sigma -= elapsed;
    }
  }

  @Atomic
  static final class Mirror {
    private Token held;

    @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

    @DeltaExt
    void hold(@InPort Bag<Token> in) {
      held = in.first();
      sigma = 0.5;
    }

    @Output
    void reflect(@OutPort Out<Token> out) {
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
    Loop loop = new Loop(new Client(), new Mirror());
    try (Simulation<Loop> simulation =
        IdentityTest_LoopSimulator.of(loop, Settings.defaults().withEngine(engine))) {
      simulation.runUntil(200.5);
    }
    assertThat(loop.client().matched).isEqualTo(200);
  }
}
