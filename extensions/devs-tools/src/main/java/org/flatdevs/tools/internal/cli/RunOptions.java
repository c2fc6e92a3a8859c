package org.flatdevs.tools.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.parallel.Engines;
import org.flatdevs.parallel.ParallelEngine;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every run has. */
final class RunOptions {
  private static final Pattern ENGINE = Pattern.compile("([^:(]*)(?:[:(](\\d{1,4})\\)?)?");

  @Option(
      names = "--until",
      paramLabel = "TIME",
      converter = TimeOption.Converter.class,
      description = "The last instant. Without it, the run ends when the model is passive.")
  TimeOption until = TimeOption.INFINITY;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random streams. Default: 0.")
  long seed;

  @Option(
      names = "--resolution",
      paramLabel = "TIME",
      converter = TimeOption.Converter.class,
      description = "The length of a tick. Default: 1e-9.")
  TimeOption resolution = TimeOption.parse(String.valueOf(Settings.defaults().resolution()));

  @Option(
      names = "--zero-time-limit",
      paramLabel = "CYCLES",
      description = "How many cycles one instant may hold. Default: about ten million.")
  @Nullable Long zeroTimeLimit;

  @Option(
      names = "--engine",
      paramLabel = "NAME[:N]",
      description =
          "flat (the default), hierarchical, synchronous, peer-to-peer, conservative, optimistic or"
              + " risk-free. The last five take a number of partitions.")
  String engine = "flat";

  Settings settings() {
    Settings settings =
        Settings.defaults().withSeed(seed).withResolution(resolution.value()).withEngine(engine());
    until.requireInRange("--until", new Clock(settings.resolution()));
    return zeroTimeLimit == null ? settings : settings.withZeroTimeLimit(zeroTimeLimit);
  }

  /** The arguments that give these options again. */
  List<String> arguments() {
    return Stream.concat(
            Stream.of(
                "--until=" + until.text(),
                "--seed=" + seed,
                "--resolution=" + resolution.text(),
                "--engine=" + engine),
            Stream.ofNullable(zeroTimeLimit).map(limit -> "--zero-time-limit=" + limit))
        .toList();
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
