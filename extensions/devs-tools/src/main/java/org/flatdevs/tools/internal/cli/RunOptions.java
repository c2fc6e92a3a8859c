package org.flatdevs.tools.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.parallel.Engines;
import org.flatdevs.parallel.ParallelEngine;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Mistake;
import picocli.CommandLine.Option;

/** The options that every run has. */
final class RunOptions {
  private static final Pattern ENGINE = Pattern.compile("([^:(]*)(?:[:(](\\d{1,4})\\)?)?");

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "The last instant. Without it, the run ends when the model is passive.")
  double until = Double.POSITIVE_INFINITY;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random streams. Default: 0.")
  long seed;

  @Option(
      names = "--resolution",
      paramLabel = "TIME",
      description = "The length of a tick. Default: 1e-9.")
  double resolution = Settings.defaults().resolution();

  @Option(
      names = "--engine",
      paramLabel = "NAME[:N]",
      description =
          "flat (the default), hierarchical, synchronous, peer-to-peer, conservative, optimistic or"
              + " risk-free. The last five take a number of partitions.")
  String engine = "flat";

  Settings settings() {
    if (!(until >= 0)) {
      throw new Mistake("--until must be 0 or more, but is " + until + ".");
    }
    return Settings.defaults().withSeed(seed).withResolution(resolution).withEngine(engine());
  }

  private Engine engine() {
    Map<String, IntFunction<Engine>> engines = new LinkedHashMap<>();
    engines.put("flat", partitions -> Engine.flat());
    engines.put("hierarchical", partitions -> Engine.hierarchical());
    engines.put("synchronous", Engines::synchronous);
    engines.put("peer-to-peer", Engines::peerToPeer);
    engines.put("conservative", Engines::conservative);
    engines.put("optimistic", Engines::optimistic);
    engines.put("risk-free", Engines::riskFree);
    Matcher parts = ENGINE.matcher(engine);
    String count = parts.matches() ? parts.group(2) : null;
    IntFunction<Engine> chosen =
        Choices.pick("an engine", engines, parts.matches() ? parts.group(1) : engine);
    Engine made =
        chosen.apply(
            count == null ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(count));
    if (count != null && !(made instanceof ParallelEngine)) {
      throw new Mistake("The " + made + " engine runs on one thread, so it takes no number.");
    }
    return made;
  }
}
