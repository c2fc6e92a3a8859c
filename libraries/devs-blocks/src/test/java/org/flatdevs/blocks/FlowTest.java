package org.flatdevs.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The blocks that only steer, hold or regroup items. */
class FlowTest {
  @Test
  void aDelayLetsItemsOvertake() {
    Script<Delay<Item>> script = new Script<>(DelaySimulator.of(new Delay<>(Item::time)));
    assertThat(
            script
                .at(0, "in", Item.of("A", 5), Item.of("B", 1))
                .at(1, "in", Item.of("C", 4))
                .until(10))
        .containsExactly("out B 1", "out A 5", "out C 5");
    assertThat(script.figures()).hasToString("{time=" + 10.0 / 3 + ", present=1.0, passed=3.0}");
  }

  @Test
  void aGateFollowsItsHoursAndItsPort() {
    Script<Gate<String>> script =
        new Script<>(GateSimulator.of(new Gate<>(Timetable.of(0).then(4, 1).every(6))));
    script
        .at(1, "in", "a", "b")
        .at(6, "in", "c")
        .at(7, "open", true)
        .at(8, "in", "d")
        .at(8, "open", false);
    assertThat(script.until(12)).containsExactly("out a 4", "out b 4", "out c 7", "out d 10");
    assertThat(script.figures().get("wait")).isEqualTo(9.0 / 4);
  }

  private static List<String> ways(Router<String> router) {
    return new Script<>(RouterSimulator.of(router)).at(1, "in", "a", "bb", "c").until(1);
  }

  @Test
  void routersTakeTurnsOrAskTheItem() {
    assertThat(ways(Router.inTurn(2))).containsExactly("out[0] a 1", "out[1] bb 1", "out[0] c 1");
    assertThat(ways(Router.by(String::length)))
        .containsExactly("out[1] a 1", "out[2] bb 1", "out[1] c 1");
    assertThat(ways(Router.byChance(0, 0, 5, 0)))
        .allMatch(line -> line.startsWith("out[2]"))
        .hasSize(3);
  }

  @Test
  void theShortestLineCountsADepartureBeforeAnArrival() {
    Script<Router<String>> script = new Script<>(RouterSimulator.of(Router.toShortest(2)));
    assertThat(script.at(1, "in", "a", "b").at(2, "in", "c", "d").at(2, "left[1]", "b").until(2))
        .containsExactly("out[0] a 1", "out[1] b 1", "out[1] c 2", "out[0] d 2");
    assertThatThrownBy(() -> script.at(3, "left[1]", "c", "c").until(3))
        .hasMessageContaining("More items have left way 1 than");
  }

  @Test
  void aBatchLeavesWhenFullOrLate() {
    Script<Batch<String>> script =
        new Script<>(BatchSimulator.of(new Batch<String>(2).withTimeout(5)));
    assertThat(script.at(1, "in", "a", "b", "c").at(6, "in", "d").at(8, "in", "e").until(20))
        .containsExactly("out [a, b] 1", "out [c] 6", "out [d, e] 8");
    assertThat(script.figures().get("size")).isEqualTo(5.0 / 3);
    assertThat(
            new Script<>(UnbatchSimulator.of(new Unbatch<String>()))
                .at(1, "in", List.of("a", "b"), List.of())
                .until(1))
        .containsExactly("out a 1", "out b 1");
  }

  @Test
  void aJoinMatchesWhatAForkSent() {
    assertThat(new Script<>(ForkSimulator.of(new Fork<String>(2))).at(1, "in", "a").until(1))
        .containsExactly("out[0] a 1", "out[1] a 1");
    Script<Join<String>> script =
        new Script<>(JoinSimulator.of(new Join<String>(2, String::length)));
    assertThat(
            script
                .at(1, "in[1]", "x", "y")
                .at(2, "in[0]", "aa")
                .at(3, "in[0]", "b")
                .at(4, "in[1]", "zz")
                .until(4))
        .containsExactly("out b 3", "parts [b, x] 3", "out aa 4", "parts [aa, zz] 4");
    assertThat(script.figures().get("line")).isEqualTo(7.0 / 4);
  }

  @Test
  void aSinkTimesItsItems() {
    Script<Sink<Double>> script = new Script<>(SinkSimulator.of(new Sink<Double>(born -> born)));
    assertThat(script.at(3, "in", 1.0, 2.0).until(4)).containsExactly("times 2.0 3", "times 1.0 3");
    assertThat(script.figures()).hasToString("{received=2.0, rate=0.5, time=1.5}");
  }

  @Coupled
  @Couple(from = "source.out", to = "station.in")
  @Couple(from = "station.out", to = "delay.in")
  @Couple(from = "delay.out", to = "resource.in[0]")
  @Couple(from = "resource.out[0]", to = "batch.in")
  @Couple(from = "batch.out", to = "unbatch.in")
  @Couple(from = "unbatch.out", to = "sink.in")
  record Chain(
      Source<Double> source,
      Station<Double> station,
      Delay<Double> delay,
      Resource<Double> resource,
      Batch<Double> batch,
      Unbatch<Double> unbatch,
      Sink<Double> sink) {}

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.25, 1})
  void noItemIsLostWhenManyDeadlinesShareATick(double resolution) {
    Distribution time = Distribution.exponential(0.4);
    Chain chain =
        new Chain(
            new Source<Double>(Distribution.exponential(0.2), (number, born, random) -> born)
                .withLimit(5000),
            new Station<>(4, time),
            new Delay<>(time),
            new Resource<>(4, List.of(new Use<Double>(1).withDuration(time))),
            new Batch<Double>(3).withTimeout(0.3),
            new Unbatch<>(),
            new Sink<>(born -> born));
    try (Simulation<Chain> simulation =
        FlowTest_ChainSimulator.of(chain, Settings.defaults().withResolution(resolution))) {
      simulation.observe(
          SinkPorts.times(chain.sink), (now, age) -> assertThat(age).isNotNegative());
      simulation.run();
      assertThat(chain.sink.figures(simulation).get("received")).isEqualTo(5000);
    }
  }

  private static Stock<Double> stock(double capacity, double level) {
    return new Stock<>(capacity, level, amount -> amount);
  }

  @Test
  void aStockMakesBothSidesWaitTheirTurn() {
    Script<Stock<Double>> script = new Script<>(StockSimulator.of(stock(10, 8)));
    assertThat(
            script
                .at(1, "add", 5.0)
                .at(2, "take", 4.0)
                .at(3, "take", 10.0, 1.0)
                .at(4, "add", 1.0)
                .until(5))
        .containsExactly(
            "added 5.0 2",
            "taken 4.0 2",
            "levels 9.0 2",
            "added 1.0 4",
            "taken 10.0 4",
            "levels 0.0 4");
    assertThat(script.figures().get("meanLevel")).isEqualTo(34.0 / 5);
    assertThat(script.figures().get("line")).isEqualTo(3.0 / 5);
  }

  @Test
  void aStockCountsInDecimals() {
    assertThat(new Script<>(StockSimulator.of(stock(1, 0.3))).at(1, "take", 0.1, 0.1, 0.1).until(1))
        .hasSize(4)
        .endsWith("levels 0.0 1");
  }

  @Test
  void aStockOrdersOnceForEachFallOfItsPosition() {
    Script<Stock<Double>> script =
        new Script<>(StockSimulator.of(stock(10, 5).withReorder(2, 10).withLineLimit(0)));
    script.at(1, "take", 3.0).at(2, "take", 3.0, 1.0).at(3, "add", 8.0).at(4, "take", 7.0);
    assertThat(script.until(4))
        .filteredOn(line -> line.matches("orders.*|turnedAway.*"))
        .containsExactly("orders 8.0 1", "turnedAway 3.0 2", "orders 8.0 4");
    assertThat(script.figures().get("lost")).isEqualTo(0.25);
  }
}
