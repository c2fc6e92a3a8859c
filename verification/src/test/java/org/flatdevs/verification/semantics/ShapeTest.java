package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Links;
import org.flatdevs.ModelNode;
import org.flatdevs.Out;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.support.Hearer;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.Talker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trees whose numbering has gaps and offsets: empty lists, later ports and sparse indices. */
class ShapeTest {
  @Atomic
  static final class FourPorts {
    @TimeAdvance double sigma = 1;

    @Output
    void emit(
        @OutPort Out<String> a,
        @OutPort Out<String> b,
        @OutPort IndexedOut<String> c,
        @OutPort IndexedOut<String> d) {
      a.send("a");
      b.send("b");
      c.send(1, "c1");
      List.of(1, 3, 4).forEach(index -> d.send(index, "d" + index));
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  @Coupled
  @Couple(
      from = {"sender.a", "sender.d[3]"},
      to = "left.in")
  @Couple(
      from = {"sender.b", "sender.c[1]", "sender.d[1]", "sender.d[4]"},
      to = "right.in")
  record Split(FourPorts sender, Hearer left, Hearer right) {}

  @Coupled
  @SuppressWarnings("UnfedInput")
  @Couple(from = "talkers[i+1].out", to = "hearers[i].in")
  record Offset(List<Talker> talkers, List<Hearer> hearers) {}

  @Coupled
  record Ragged(Talker a, Optional<List<Talker>> b, List<List<Talker>> c, List<List<Talker>> d) {}

  @Coupled
  @SuppressWarnings("UnfedInput")
  @Couple(from = "puppets[i].out", to = "hearers[j].in", links = "pairs")
  static final class Scatter {
    final List<Puppet> puppets;
    final List<Hearer> hearers;
    private final int coupled;
    private Links kept;

    Scatter(int size, int coupled) {
      this.coupled = coupled;
      puppets =
          IntStream.range(0, size).mapToObj(i -> new Puppet(size - i).saying("" + i)).toList();
      hearers = Stream.generate(Hearer::new).limit(size).toList();
    }

    void pairs(Links links) {
      kept = links;
      IntStream.range(0, coupled).forEach(i -> links.add(i, 7 * i % hearers.size()));
    }
  }

  @Atomic
  abstract static sealed class Machine permits Plain, Special {
    String heard = "";

    @DeltaExt
    void take(@InPort Bag<String> in) {
      heard += in.first();
    }
  }

  static final class Plain extends Machine {}

  @Atomic
  static final class Special extends Machine {
    @OnStart
    void start() {
      heard = "started, ";
    }
  }

  @Coupled
  @Couple(from = "talker.out", to = "machines[*].in")
  record Shop(Talker talker, List<Machine> machines) {}

  @OnEachEngine
  void aSealedModelRunsAsEachModelThatItPermits(Sequential engine) {
    Shop shop = new Shop(Talker.at(1, "go"), List.of(new Plain(), new Special()));
    try (Simulation<Shop> simulation = ShapeTest_ShopSimulator.of(shop, engine.settings())) {
      simulation.run();
    }
    assertThat(shop.machines()).map(machine -> machine.heard).containsExactly("go", "started, go");
  }

  @OnEachEngine
  void eachPortAndIndexHasItsOwnRoutes(Sequential engine) {
    Split model = new Split(new FourPorts(), new Hearer(), new Hearer());
    try (Simulation<Split> simulation = ShapeTest_SplitSimulator.of(model, engine.settings())) {
      simulation.run();
    }
    assertThat(model.left().heard).containsExactly("1.0 [a, d3]");
    assertThat(model.right().heard).containsExactly("1.0 [b, c1, d1, d4]");
  }

  @OnEachEngine
  void anOffsetMayBeOnTheSource(Sequential engine) {
    Offset model =
        new Offset(
            List.of(Talker.at(1, "t0"), Talker.at(1, "t1"), Talker.at(1, "t2")),
            List.of(new Hearer(), new Hearer(), new Hearer()));
    try (Simulation<Offset> simulation = ShapeTest_OffsetSimulator.of(model, engine.settings())) {
      simulation.run();
    }
    assertThat(model.hearers())
        .extracting(hearer -> hearer.heard)
        .containsExactly(List.of("1.0 [t1]"), List.of("1.0 [t2]"), List.of());
  }

  @Test
  void emptyListsLeaveThePathsOfTheOthersAlone() {
    Ragged model =
        new Ragged(
            Talker.at(1, "a"),
            Optional.empty(),
            List.of(talkers(0), talkers(2), talkers(0), talkers(1)),
            List.of(talkers(1), talkers(0), talkers(0), talkers(2)));
    try (Simulation<Ragged> simulation = ShapeTest_RaggedSimulator.of(model)) {
      assertThat(simulation.structure().children())
          .extracting(ModelNode::path)
          .containsExactly("a", "c[1][0]", "c[1][1]", "c[3][0]", "d[0][0]", "d[3][0]", "d[3][1]");
    }
  }

  /** At this size the kernel reads ahead along each model's first route, which some lack. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5000})
  void aLargeTreeWithScatteredEventsMayHaveFewRoutesOrNone(int coupled) {
    Scatter model = new Scatter(5000, coupled);
    try (Simulation<Scatter> simulation = ShapeTest_ScatterSimulator.of(model)) {
      simulation.run();
    }
    for (int i = 0; i < 5000; i++) {
      assertThat(model.hearers.get(7 * i % 5000).heard)
          .isEqualTo(i < coupled ? List.of((5000.0 - i) + " [" + i + "]") : List.of());
    }
  }

  @Test
  void linksThatAreKeptAreRefused() {
    Scatter model = new Scatter(2, 1);
    ShapeTest_ScatterSimulator.of(model).close();

    assertThatIllegalStateException()
        .isThrownBy(() -> model.kept.add(1, 1))
        .withMessageContaining("only during the call");
  }

  private static List<Talker> talkers(int count) {
    return Stream.generate(() -> Talker.at(1, "word")).limit(count).toList();
  }
}
