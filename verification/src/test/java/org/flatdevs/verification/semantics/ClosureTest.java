package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.Resultant;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Confluent;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoPorts;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.PuppetPorts;
import org.flatdevs.verification.support.Sequential;

class ClosureTest {
  /** A whole simulation as one atomic model. */
  @Atomic
  static final class Embedded {
    private final Duo duo;
    private final Simulation<Duo> simulation;
    private final Resultant inner;

    Embedded(Duo duo, Settings settings) {
      this.duo = duo;
      simulation = DuoSimulator.of(duo, settings);
      inner = simulation.resultant();
    }

    @TimeAdvance
    double timeAdvance() {
      return inner.timeAdvance();
    }

    @Output
    void output(@OutPort Out<String> out) {
      inner.output(DuoPorts.out(duo)).forEach(out::send);
    }

    @DeltaInt
    void internal(@Now double now) {
      inner.transition(now);
    }

    @DeltaExt
    @Confluent
    void external(@Now double now, @InPort Bag<String> in) {
      in.forEach(message -> inner.input(DuoPorts.in(duo), message));
      inner.transition(now);
    }

    @OnStop
    void close() {
      simulation.close();
    }
  }

  @Coupled
  @Couple(from = "z.out", to = "duo.in")
  @Couple(from = "duo.out", to = "z.in")
  record Direct(Duo duo, Puppet z) {}

  @Coupled
  @Couple(from = "z.out", to = "duo.in")
  @Couple(from = "duo.out", to = "z.in")
  record Hosted(Embedded duo, Puppet z) {}

  private static List<Puppet> puppets(long seed) {
    Random random = new Random(seed);
    return Stream.of("a", "b", "z")
        .map(
            name ->
                new Puppet(random.ints(40, 0, 4).mapToDouble(n -> n * 0.1).toArray()).saying(name))
        .toList();
  }

  @Property(seed = "7", tries = 200)
  void aSimulationEmbeddedAsAnAtomicModelBehavesAsItsCoupledModel(
      @ForAll long seed, @ForAll Sequential inner, @ForAll Sequential outer) {
    List<Puppet> direct = puppets(seed);
    List<Puppet> hosted = puppets(seed);
    try (var one =
            ClosureTest_DirectSimulator.of(
                new Direct(new Duo(direct.get(0), direct.get(1)), direct.get(2)));
        var other =
            ClosureTest_HostedSimulator.of(
                new Hosted(
                    new Embedded(new Duo(hosted.get(0), hosted.get(1)), inner.settings()),
                    hosted.get(2)),
                outer.settings())) {
      one.run();
      other.run();
    }
    for (int i = 0; i < 3; i++) {
      assertThat(hosted.get(i).log).hasSizeGreaterThanOrEqualTo(40).isEqualTo(direct.get(i).log);
    }
  }

  @OnEachEngine
  void aHostMustKeepToTheProtocol(Sequential engine) {
    Duo duo = new Duo(new Puppet(2).saying("a"), new Puppet());
    try (var simulation = DuoSimulator.of(duo, engine.settings())) {
      Resultant resultant = simulation.resultant();
      assertThatThrownBy(() -> resultant.transition(3)).hasMessageContaining("due at 2.0");
      resultant.transition(0.5);
      assertThat(resultant.timeAdvance()).isEqualTo(1.5);
      assertThatThrownBy(() -> resultant.output(PuppetPorts.out(duo.a())))
          .hasMessageContaining("belongs to a,");
      assertThat(resultant.output(DuoPorts.out(duo)))
          .containsExactly("a")
          .isEqualTo(resultant.output(DuoPorts.out(duo)));
      assertThat(resultant.timeAdvance()).isEqualTo(1.5);
      assertThat(resultant.nextTime()).isEqualTo(2);
      assertThatThrownBy(simulation::run)
          .hasMessageContaining("Resultant.transition must come next");
      assertThatThrownBy(() -> resultant.transition(1))
          .isInstanceOf(IllegalArgumentException.class);
      resultant.transition(2);
      assertThat(duo.b().log).containsExactly("2.0 ext 2.0 [a]");
      assertThat(resultant.timeAdvance()).isInfinite();
      assertThatThrownBy(() -> resultant.output(DuoPorts.out(duo))).hasMessageContaining("passive");
    }
  }

  @OnEachEngine
  void aClassicResultantFiresOnlyIfItsOutputWasTaken(Sequential engine) {
    var pair = new ClassicTest.Pair(new Puppet(1, 0, 0, 1), new Puppet());
    try (var simulation = ClassicTest_PairSimulator.of(pair, engine.settings())) {
      Resultant resultant = simulation.resultant();
      resultant.input(ClassicTest_PairPorts.in(pair), "x");
      resultant.input(ClassicTest_PairPorts.in(pair), "y");
      resultant.transition(1);
      assertThat(resultant.output(ClassicTest_PairPorts.out(pair))).isEmpty();
      resultant.input(ClassicTest_PairPorts.in(pair), "z");
      resultant.transition(1);
    }
    assertThat(pair.a().log)
        .containsExactly("1.0 ext 1.0 [x]", "1.0 ext 0.0 [y]", "1.0 int", "1.0 ext 0.0 [z]");
  }
}
