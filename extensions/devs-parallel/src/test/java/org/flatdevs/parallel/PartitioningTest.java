package org.flatdevs.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.ModelNode;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.junit.jupiter.api.Test;

class PartitioningTest {
  @Coupled
  @Couple(from = "members[*].out", to = "members[*].in")
  record Club(List<Ticker> members) {
    static Club of(int size) {
      return new Club(tickers(size));
    }
  }

  @Coupled
  record Town(List<Club> clubs) {}

  @Coupled
  @Couple(from = "clients[i].out", to = "servers[i].in")
  @Couple(from = "servers[i].out", to = "clients[i].in")
  record Rooms(List<Ticker> clients, List<Ticker> servers) {}

  private static List<Ticker> tickers(int size) {
    return Stream.generate(() -> new Ticker(1, 3)).limit(size).toList();
  }

  @Test
  void aCutMovesALittleToKeepACoupledModelWhole() {
    Partitioning result =
        divide(new Town(List.of(Club.of(51), Club.of(49))), Engines.synchronous(2));
    assertThat(result)
        .hasToString(
            """
            Partition 0: 51 models: clubs[0].members[0] to clubs[0].members[50]
            Partition 1: 49 models: clubs[1].members[0] to clubs[1].members[48]
            Routes between partitions: 0
            """);
  }

  @Test
  void couplingsAreFollowedWhereTheHierarchyWouldCutThemAll() {
    try (Simulation<Rooms> simulation =
        PartitioningTest_RoomsSimulator.of(
            new Rooms(tickers(40), tickers(40)),
            Settings.defaults().withEngine(Engines.peerToPeer(4)))) {
      Partitioning result = Partitioning.of(simulation);
      assertThat(result.cutRoutes()).isZero();
      assertThat(IntStream.range(0, 4).map(partition -> result.models(partition).size()))
          .containsOnly(20);
    }
  }

  @Test
  void theUserPlacesAndWeighsAndTheRestIsBalanced() {
    Town town = new Town(List.of(Club.of(4), Club.of(4), Club.of(4)));
    Partitioning placed =
        divide(
            town,
            Engines.synchronous(2)
                .withPlacement("clubs[0]", 1)
                .withPlacement("clubs[0].members[3]", 0));
    assertThat(placed.models(1))
        .extracting(ModelNode::path)
        .hasSize(6)
        .contains("clubs[0].members[0]")
        .doesNotContain("clubs[0].members[3]");
    assertThat(
            divide(
                    town,
                    Engines.synchronous(2)
                        .withLoad(node -> node.path().startsWith("clubs[0]") ? 2 : 1))
                .models(0))
        .hasSize(4);
    assertThatThrownBy(() -> divide(town, Engines.synchronous(2).withPlacement("clubs[3]", 0)))
        .hasMessageContaining("has no component \"clubs[3]\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Engines.synchronous(2).withPlacement("clubs[0]", 2));
    assertThatIllegalArgumentException().isThrownBy(() -> Engines.optimistic(0));
  }

  /**
   * The paper gives each peer five messages with its simulator, and two exchanges, in each cycle.
   */
  @Test
  void eachPeerHasFiveLocalMessagesAndTwoExchangesACycle() {
    try (Simulation<Club> simulation =
        PartitioningTest_ClubSimulator.of(
            Club.of(4), Settings.defaults().withEngine(Engines.peerToPeer(4)))) {
      simulation.run();
      assertThat(simulation.engineCounts())
          .containsEntry("local control messages", 3 * 4 * 5L)
          .containsEntry("exchange messages", 3 * 4 * 2 * 3L)
          .containsEntry("control messages", 0L);
    }
  }

  @Test
  void theWindowFiresWhatIsNearlyDueAndSaysThatItIsInexact() {
    Pair pair = new Pair(new Ticker(1, 2), new Ticker(1.05, 1));
    Engine engine = Engines.inexactSynchronous(2, 0.1);
    try (Simulation<Pair> simulation = pair.on(engine)) {
      simulation.run();
      assertThat(simulation.statistics().cycles()).isEqualTo(2);
    }
    assertThat(pair.left().heard).containsExactly("1.0 [0]");
    assertThat(engine.toString()).contains("inexact");
  }

  private static Partitioning divide(Town town, Engine engine) {
    try (Simulation<Town> simulation =
        PartitioningTest_TownSimulator.of(town, Settings.defaults().withEngine(engine))) {
      return Partitioning.of(simulation);
    }
  }
}
