package org.flatdevs.examples.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flatdevs.Bag;
import org.flatdevs.IndexedBag;
import org.flatdevs.Simulation;
import org.flatdevs.Statistics;
import org.flatdevs.testing.Event;
import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
  private static final String SQUARE = "a b 1\nb c 2\nc d 4\nd a 10\n";

  /** Worked out by hand. From a to d, the way round is shorter than the link. */
  private static final double[][] DISTANCES = {
    {0, 1, 3, 7}, {1, 0, 2, 6}, {3, 2, 0, 4}, {7, 6, 4, 0}
  };

  @Test
  void eachPacketTakesTheShortestPathAndTouchesOnlyTheRoutersOnIt() {
    Network network = Network.on(Graph.parse(SQUARE), 1);
    List<Delivery> delivered = new ArrayList<>();
    try (Simulation<Network> simulation = NetworkSimulator.of(network)) {
      simulation.observe(NetworkPorts.delivered(network), (time, packet) -> delivered.add(packet));
      simulation.runUntil(200);
      Statistics counts = simulation.statistics();
      assertThat(counts.messagesDelivered()).isEqualTo(counts.messagesSent() - delivered.size());
    }
    assertThat(delivered)
        .hasSizeGreaterThan(600)
        .allSatisfy(
            packet ->
                assertThat(packet.took())
                    .isCloseTo(DISTANCES[packet.source()][packet.destination()], within(1e-8)));
    assertThat(
            network.routers().stream()
                .map(router -> List.copyOf(router.forwarder().received.keySet())))
        .containsExactly(List.of(1), List.of(0, 2), List.of(1, 3), List.of(2));
  }

  @Test
  void aRouterIsTestedThroughItsIndexedPorts() {
    Packet packet = new Packet(0, 3, 0);
    Scenario.of(() -> Network.on(Graph.parse(SQUARE), 1e-9).routers().get(1), RouterSimulator::of)
        .input(1, router -> RouterPorts.in(router).at(0), packet)
        .runUntil(10)
        .sentTo(RouterPorts::links, 2, Event.at(3, packet))
        .sentTo(RouterPorts::links, 0)
        .hasState(router -> router.forwarder().received, new TreeMap<>(Map.of(0, 1L)))
        .isSound();
  }

  @Test
  void aForwarderIsTestedWithNoSimulator() {
    Forwarder forwarder = new Forwarder(1, Graph.parse(SQUARE).routes().get(1));
    forwarder.take(5, Bag.of(), IndexedBag.of(Map.entry(2, new Packet(3, 0, 0))));
    assertThat(forwarder.due()).isEqualTo(6);
    assertThat(forwarder.received).containsExactly(Map.entry(2, 1L));
  }

  @Test
  void theExamplesOwnGraphIsRead() {
    assertThat(Network.of(1).graph().names()).hasSize(6).startsWith("north", "centre");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a b 1/a b | Line 2: a link is",
        "a b 1/b a 2 | Line 2: b and a are linked already",
        "a a 1 | Line 1: a link is",
        "a b -1 | Line 1: a link is",
        "a b 1/c d 1 | No path leads from a to c",
        "/ | There is no link"
      })
  void aBadGraphIsRefusedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> Network.on(Graph.parse(lines.replace('/', '\n')), 1))
        .hasMessageStartingWith(message);
  }
}
