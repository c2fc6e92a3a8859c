package org.flatdevs.examples.devstone;

import java.util.Locale;
import java.util.Map;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;

/** Runs one DEVStone model, and prints its counts and times. */
public final class Main {
  private static final String USAGE =
      "Arguments: LI|HI|HO|HOmod WIDTH DEPTH [EVENTS [INTERNAL_MS EXTERNAL_MS"
          + " [flat|hierarchical]]]";

  private record Options(
      Shape shape,
      int width,
      int depth,
      int events,
      double internalMs,
      double externalMs,
      Engine engine) {}

  private Main() {}

  public static void main(String[] args) {
    Options options;
    try {
      options = parse(args);
    } catch (IllegalArgumentException mistake) {
      System.err.println(mistake.getMessage());
      System.err.println(USAGE);
      System.exit(2);
      return;
    }
    System.out.print(run(options));
  }

  private static Options parse(String[] args) {
    if (args.length < 3 || args.length == 5 || args.length > 7) {
      throw new IllegalArgumentException("Expected 3, 4, 6 or 7 arguments.");
    }
    Shape shape =
        switch (args[0].toUpperCase(Locale.ROOT)) {
          case "LI", "HI", "HO", "HOMOD" -> Shape.valueOf(args[0].toUpperCase(Locale.ROOT));
          default -> throw new IllegalArgumentException("There is no type " + args[0] + ".");
        };
    Engine engine =
        switch (args.length > 6 ? args[6] : "flat") {
          case "flat" -> Engine.flat();
          case "hierarchical" -> Engine.hierarchical();
          default -> throw new IllegalArgumentException("There is no engine " + args[6] + ".");
        };
    return new Options(
        shape,
        count("WIDTH", args[1]),
        count("DEPTH", args[2]),
        args.length > 3 ? count("EVENTS", args[3]) : 1,
        args.length > 4 ? number("INTERNAL_MS", args[4]) : 0,
        args.length > 4 ? number("EXTERNAL_MS", args[5]) : 0,
        engine);
  }

  private static int count(String name, String text) {
    double value = number(name, text);
    if (value < 1 || value != (int) value) {
      throw new IllegalArgumentException(
          name + " must be a whole number from 1, but is " + text + ".");
    }
    return (int) value;
  }

  private static double number(String name, String text) {
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException notANumber) {
      value = Double.NaN;
    }
    if (!(value >= 0 && value <= Integer.MAX_VALUE)) {
      throw new IllegalArgumentException(name + " must be a number from 0, but is " + text + ".");
    }
    return value;
  }

  private static String run(Options options) {
    Work work = Work.calibrated(options.internalMs() / 1000, options.externalMs() / 1000);
    long begun = System.nanoTime();
    DevStone model = new DevStone(options.shape(), options.width(), options.depth(), work);
    // A large HOmod legitimately spends very many cycles in one instant.
    Settings settings =
        Settings.defaults().withEngine(options.engine()).withZeroTimeLimit(Long.MAX_VALUE);
    try (Simulation<?> simulation = model.start(settings)) {
      model.inject(simulation, options.events());
      long assembled = System.nanoTime();
      simulation.run();
      double runMs = (System.nanoTime() - assembled) / 1e6;

      DevStone.Totals totals = model.totals();
      StringBuilder report = new StringBuilder();
      line(report, "atomic models", options.shape().atomics(options.width(), options.depth()));
      line(report, "internal transitions", totals.internals());
      line(report, "external transitions", totals.externals());
      line(report, "messages received", totals.received());
      for (Map.Entry<String, Long> count : simulation.engineCounts().entrySet()) {
        line(report, count.getKey(), count.getValue());
      }
      line(report, "set-up, ms", rounded((assembled - begun) / 1e6));
      line(report, "run, ms", rounded(runMs));
      double theoryMs =
          totals.internals() * options.internalMs() + totals.externals() * options.externalMs();
      if (theoryMs > 0) {
        line(report, "theoretical time, ms", rounded(theoryMs));
        line(report, "overhead, %", rounded(100 * (runMs - theoryMs) / theoryMs));
      }
      return report.toString();
    }
  }

  private static double rounded(double value) {
    return Math.rint(value * 100) / 100;
  }

  private static void line(StringBuilder report, String name, Object value) {
    report
        .append(name)
        .append(" ".repeat(Math.max(1, 22 - name.length())))
        .append(value)
        .append('\n');
  }
}
