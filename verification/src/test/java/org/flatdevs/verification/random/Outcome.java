package org.flatdevs.verification.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flatdevs.InputPort;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;
import org.flatdevs.Statistics;
import org.flatdevs.verification.support.TraceLog;

/** All that can be seen of one run of a random model, which is fed random input. */
public record Outcome(
    List<String> trace, List<String> observed, List<String> states, Statistics statistics) {
  public static final double END = 6;

  public static Outcome of(Simulation<?> simulation, long seed) {
    return of(simulation, seed, run -> run.runUntil(END));
  }

  public static Outcome of(Simulation<?> simulation, long seed, Consumer<Simulation<?>> driver) {
    return of(simulation, seed, driver, TraceLog.of(simulation));
  }

  /** With no listener, which lets an engine take its quickest path. */
  public static Outcome untraced(Simulation<?> simulation, long seed) {
    return of(simulation, seed, run -> run.runUntil(END), new TraceLog());
  }

  public Outcome withoutTrace() {
    return new Outcome(List.of(), observed, states, statistics);
  }

  @SuppressWarnings("unchecked") // Every port of a random model carries longs.
  private static Outcome of(
      Simulation<?> simulation, long seed, Consumer<Simulation<?>> driver, TraceLog log) {
    try (simulation) {
      List<String> observed = new ArrayList<>();
      List<ModelNode> nodes = below(simulation.structure()).toList();
      for (ModelNode node : nodes) {
        for (OutputPort<?> port : node.outputs()) {
          simulation.observeIndexed(
              port,
              (time, index, message) ->
                  observed.add(
                      node.path()
                          + "/"
                          + port.name()
                          + (index < 0 ? "" : "[" + index + "]")
                          + " "
                          + time
                          + " "
                          + message));
        }
      }
      Random random = new Random(seed);
      for (int count = random.nextInt(12); count > 0; count--) {
        InputPort<?> port = simulation.structure().inputs().get(random.nextInt(2));
        simulation.inject((InputPort<Long>) port, random.nextInt(40) / 10.0, random.nextLong());
      }
      for (InputPort<?> port :
          simulation.structure().inputs().subList(2, simulation.structure().inputs().size())) {
        if (port.name().equals("indexed")) {
          simulation.inject(
              ((InputPort<Long>) port).at(random.nextInt(2)),
              random.nextInt(40) / 10.0,
              random.nextLong());
        }
      }
      driver.accept(simulation);
      List<String> states =
          below(simulation.structure())
              .filter(ModelNode::isAtomic)
              .map(node -> node.name() + " " + node.model())
              .sorted()
              .toList();
      return new Outcome(log.lines, observed, states, simulation.statistics());
    }
  }

  /** Runs to the end in a random mix of slices and single steps. */
  public static Consumer<Simulation<?>> inSlices(long seed) {
    return simulation -> {
      Random random = new Random(seed);
      while (simulation.nextEventTime() <= END) {
        double time = Math.min(END, simulation.time() + random.nextInt(5) / 10.0);
        switch (random.nextInt(4)) {
          case 0 -> simulation.runUntil(time);
          case 1 -> simulation.runBefore(time);
          case 2 -> simulation.runUntil(simulation.nextEventTime());
          default -> simulation.step();
        }
      }
    };
  }

  /** What left the root, with the order within each instant left out. */
  public List<String> rootOutputs() {
    return observed.stream().filter(line -> line.startsWith("/")).sorted().toList();
  }

  private static Stream<ModelNode> below(ModelNode node) {
    return Stream.concat(Stream.of(node), node.children().stream().flatMap(Outcome::below));
  }
}
