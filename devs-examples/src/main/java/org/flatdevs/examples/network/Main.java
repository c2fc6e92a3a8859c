package org.flatdevs.examples.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.flatdevs.Simulation;

/** Runs the network of a file, or the example's own, and prints how busy each link was. */
public final class Main {
  private static final double RATE = 1;
  private static final double END = 10_000;

  private Main() {}

  public static void main(String[] args) {
    Network network;
    try {
      network =
          args.length == 0
              ? Network.of(RATE)
              : Network.on(Graph.parse(Files.readString(Path.of(args[0]))), RATE);
    } catch (IOException | IllegalArgumentException refused) {
      System.err.println(
          args[0]
              + ": "
              + (refused instanceof IOException
                  ? "it cannot be read as UTF-8 text: " + refused
                  : refused.getMessage()));
      System.exit(2);
      return;
    }
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    try (Simulation<Network> simulation = NetworkSimulator.of(network)) {
      simulation.observe(
          NetworkPorts.delivered(network), (time, packet) -> times.accept(packet.took()));
      simulation.runUntil(END);
    }
    System.out.printf(
        Locale.ROOT,
        "%,d packets were delivered, in %.2f on average.%n",
        times.getCount(),
        times.getAverage());
    List<String> names = network.graph().names();
    for (int router = 0; router < names.size(); router++) {
      String name = names.get(router);
      network
          .routers()
          .get(router)
          .forwarder()
          .received
          .forEach(
              (neighbour, count) ->
                  System.out.printf(
                      Locale.ROOT, "  %-10s to %-10s %,7d%n", names.get(neighbour), name, count));
    }
  }
}
