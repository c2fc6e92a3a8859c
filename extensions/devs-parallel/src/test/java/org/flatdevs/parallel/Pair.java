package org.flatdevs.parallel;

import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;

/** Two tickers that hear each other. On two partitions, each has one to itself. */
@Coupled
@InPort("in")
@Couple(
    from = {"in", "right.out"},
    to = "left.in")
@Couple(from = "left.out", to = "right.in")
record Pair(Ticker left, Ticker right) {
  static Stream<Engine> engines() {
    return Stream.of(
        Engines.synchronous(2),
        Engines.peerToPeer(2),
        Engines.conservative(2),
        Engines.optimistic(2),
        Engines.riskFree(2));
  }

  /** The tickers never react to input, so any lookahead is true. */
  Simulation<Pair> on(Engine engine) {
    left.lookahead = 0.5;
    right.lookahead = 0.5;
    return PairSimulator.of(this, Settings.defaults().withEngine(engine).withZeroTimeLimit(5000));
  }
}
