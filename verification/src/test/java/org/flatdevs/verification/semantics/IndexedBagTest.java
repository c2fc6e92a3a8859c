package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.InputPort;
import org.flatdevs.OutputPort;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.support.EveryEngine;
import org.flatdevs.verification.support.Talker;
import org.flatdevs.verification.support.TalkerPorts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Indices that reach a bag or cross a boundary, on every engine. */
class IndexedBagTest {
  @Atomic
  static final class Join {
    final List<String> heard = new ArrayList<>();

    @DeltaExt
    void hear(@InPort IndexedBag<String> parts) {
      parts.forEachIndexed((index, message) -> heard.add(index + message));
      assertThatThrownBy(() -> parts.indexAt(parts.size()))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> parts.messageAt(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  /** Sends once, at time 1, unless its index is negative. */
  @Atomic
  static final class Dialler {
    private final int index;

    @TimeAdvance double sigma;

    Dialler(int index) {
      this.index = index;
      sigma = index < 0 ? Double.POSITIVE_INFINITY : 1;
    }

    @Output
    void dial(@OutPort IndexedOut<String> out) {
      out.send(index, "ring");
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  @Coupled
  @InPort(value = "in", indexed = true)
  @Couple(from = "in[k]", to = "join.parts[k-10]")
  @Couple(from = "talkers[i].out", to = "join.parts[i]")
  @Couple(from = "anchor.out", to = "join.parts[9]")
  record Meeting(Talker anchor, List<Talker> talkers, Join join) {}

  @Coupled
  @InPort(value = "in", indexed = true)
  @OutPort(value = "out", indexed = true)
  @Couple(
      from = "in[k]",
      to = {"join.parts[k]", "inner.in[k]"})
  @Couple(
      from = {"dialler.out[k]", "inner.out[k]"},
      to = "out[k]")
  record Phone(Optional<Dialler> dialler, Optional<Join> join, Optional<Phone> inner) {
    static Phone of(int index, int depth) {
      Phone phone =
          new Phone(Optional.of(new Dialler(index)), Optional.of(new Join()), Optional.empty());
      for (int level = 0; level < depth; level++) {
        phone = new Phone(Optional.empty(), Optional.empty(), Optional.of(phone));
      }
      return phone;
    }

    List<String> heard() {
      Phone phone = this;
      while (phone.inner.isPresent()) {
        phone = phone.inner.get();
      }
      return phone.join.orElseThrow().heard;
    }
  }

  @Coupled
  @Couple(from = "phones[i].out[j]", to = "phones[j].in[i]")
  record Network(List<Phone> phones) {
    static Network dialling(int depth, int... indices) {
      return new Network(IntStream.of(indices).mapToObj(index -> Phone.of(index, depth)).toList());
    }

    Network run(Settings settings) {
      try (Simulation<Network> simulation = IndexedBagTest_NetworkSimulator.of(this, settings)) {
        simulation.run();
      }
      return this;
    }
  }

  private static Meeting meeting() {
    return new Meeting(
        Talker.at(1, "a").then(2, "alone"),
        List.of(Talker.at(1, "b", "c"), Talker.at(1, "d")),
        new Join());
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aBagKeepsItsOrderAndKnowsEachIndex(Settings settings) {
    Meeting meeting = meeting();
    try (Simulation<Meeting> simulation = IndexedBagTest_MeetingSimulator.of(meeting, settings)) {
      simulation.inject(IndexedBagTest_MeetingPorts.in(meeting).at(15), 1, "e");
      simulation.run();
    }
    assertThat(meeting.join.heard).containsExactly("9a", "0b", "0c", "1d", "5e", "9alone");
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void inputNeedsAnIndexThatSomeCouplingTakes(Settings settings) {
    Meeting meeting = meeting();
    InputPort<String> in = IndexedBagTest_MeetingPorts.in(meeting);
    try (Simulation<Meeting> simulation = IndexedBagTest_MeetingSimulator.of(meeting, settings)) {
      assertThatThrownBy(() -> simulation.inject(in, 1, "x"))
          .hasMessage(
              "Meeting.in is an indexed port, so input needs an index. Pick one with at(index).");
      assertThatThrownBy(() -> in.at(-1))
          .hasMessage("Meeting.in has no index -1, since indices count from 0.");
      assertThatThrownBy(
              () ->
                  simulation.observe(TalkerPorts.out(meeting.anchor).at(0), (time, message) -> {}))
          .hasMessage("Talker.out[0] has an index, but the port sends none.");
      simulation.inject(in.at(9), 1, "x");
      assertThatThrownBy(simulation::run)
          .hasMessage(
              "the root model (Meeting) failed in input \"in\" at time 1.0: no coupling takes the"
                  + " index 9.");
    }
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void anAtomicRootTakesAnIndex(Settings settings) {
    Join join = new Join();
    try (Simulation<Join> simulation = IndexedBagTest_JoinSimulator.of(join, settings)) {
      simulation.inject(IndexedBagTest_JoinPorts.parts(join).at(4), 1, "x");
      simulation.run();
    }
    assertThat(join.heard).containsExactly("4x");
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void anyNodeReachesAnyOtherWhichLearnsWhoSent(Settings settings) {
    assertThat(Network.dialling(2, 2, 2, 0).run(settings).phones)
        .extracting(Phone::heard)
        .containsExactly(List.of("2ring"), List.of(), List.of("0ring", "1ring"));
  }

  @Test
  void anIndexCrossesTenThousandLevelsEachWay() {
    assertThat(Network.dialling(10_000, -1, 0).run(Settings.defaults()).phones.get(0).heard())
        .containsExactly("1ring");
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void anIndexThatLeadsNowhereOrBackIsTheSendersFault(Settings settings) {
    String place =
        "phones[1].inner.dialler (Dialler) failed in @Output dial at time 1.0: it sent to index ";
    assertThatThrownBy(() -> Network.dialling(1, -1, 2).run(settings))
        .hasMessage(place + "2 on \"out\", which has no receiver.");
    assertThatThrownBy(() -> Network.dialling(1, -1, 1).run(settings))
        .hasMessage(place + "1 on \"out\", which is the sender itself.");
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void anObserverCanWatchOneIndexOfACoupledPort(Settings settings) {
    Network network = Network.dialling(1, 2, -1, -1);
    List<String> seen = new ArrayList<>();
    try (Simulation<Network> simulation = IndexedBagTest_NetworkSimulator.of(network, settings)) {
      OutputPort<String> out = IndexedBagTest_PhonePorts.out(network.phones.get(0));
      IntStream.range(0, 3)
          .forEach(
              index ->
                  simulation.observe(out.at(index), (time, message) -> seen.add(index + message)));
      simulation.run();
    }
    assertThat(seen).containsExactly("2ring");
  }

  @Test
  void aMeshIsAssembledInMemoryThatGrowsWithItsNodes() {
    LongUnaryOperator bytes =
        nodes -> {
          Network network = Network.dialling(0, new int[(int) nodes]);
          return CostTest.allocatedBy(() -> IndexedBagTest_NetworkSimulator.of(network));
        };
    long unused = bytes.applyAsLong(2); // Loads the classes.
    long small = bytes.applyAsLong(1250);
    // Sixteen times the nodes have 256 times the pairs.
    assertThat(bytes.applyAsLong(16 * 1250)).isLessThan(20 * small);
  }
}
