package org.flatdevs.verification.support;

import java.util.stream.Stream;
import org.flatdevs.Settings;
import org.flatdevs.parallel.Engines;

/**
 * The settings of each engine that runs in this JVM, for
 * {@code @MethodSource(EveryEngine.SETTINGS)}.
 */
public final class EveryEngine {
  public static final String SETTINGS = "org.flatdevs.verification.support.EveryEngine#settings";

  private EveryEngine() {}

  public static Stream<Settings> settings() {
    return Stream.concat(
            Stream.of(Sequential.values()).map(Sequential::engine),
            Stream.of(
                Engines.synchronous(2),
                Engines.peerToPeer(2),
                Engines.conservative(2),
                Engines.optimistic(2),
                Engines.riskFree(2)))
        .map(Settings.defaults()::withEngine);
  }
}
