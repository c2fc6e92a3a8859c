package org.flatdevs.verification.deferred;

import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.verification.random.Exchange;
import org.flatdevs.verification.random.ExchangeSimulator;
import org.flatdevs.verification.random.Outcome;
import org.flatdevs.verification.random.Town;
import org.flatdevs.verification.random.TownSimulator;

/** The random models of these tests. */
enum Shape {
  FEDERATION,
  DEFERRED_EXCHANGE,
  /** Has a lookahead, and runs by the conservative protocol. */
  CONSERVATIVE,
  PLAIN_EXCHANGE,
  POPULATIONS;

  Simulation<?> on(Engine engine, long seed) {
    Settings settings =
        Settings.defaults()
            .withSeed(seed)
            .withEngine(
                this == CONSERVATIVE && engine instanceof ThreadCluster cluster
                    ? cluster.conservative()
                    : engine);
    return switch (this) {
      case FEDERATION -> FederationSimulator.of(Federation.of(seed), settings);
      case DEFERRED_EXCHANGE ->
          DeferredExchangeSimulator.of(DeferredExchange.of(seed, 0), settings);
      case CONSERVATIVE -> DeferredExchangeSimulator.of(DeferredExchange.of(seed, 0.25), settings);
      case PLAIN_EXCHANGE -> ExchangeSimulator.of(Exchange.of(seed, 0), settings);
      case POPULATIONS -> TownSimulator.of(Town.of(seed), settings);
    };
  }

  /** That of the hierarchical engine, which shares no routing with the others. */
  Outcome expected(long seed) {
    return Outcome.of(on(Engine.hierarchical(), seed), seed);
  }
}
