package org.flatdevs.cluster;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.examples.bank.Bank;

/** A node in a JVM of its own, on loopback unless told otherwise. */
final class NodeProcess extends CommandProcess {
  /** The tests' classes and the examples'. */
  static final List<Path> CODE =
      Stream.of(Models.class, Bank.class)
          .map(
              type ->
                  Path.of(
                      URI.create(
                          type.getProtectionDomain().getCodeSource().getLocation().toString())))
          .toList();

  private static final String LISTENING = "Listening on ";

  final String address;

  NodeProcess(String heap, String... seeds) throws IOException {
    this(
        java("-Xmx" + heap), Stream.of(seeds).map(seed -> "--join=" + seed).toArray(String[]::new));
  }

  NodeProcess(List<String> launcher, String... options) throws IOException {
    super(launcher, arguments(options));
    address = await(LISTENING).substring(LISTENING.length());
  }

  private static List<String> arguments(String... options) {
    List<String> arguments = new ArrayList<>(List.of("node", "--threads=1"));
    arguments.addAll(List.of(options));
    CODE.forEach(entry -> arguments.add(entry.toString()));
    return arguments;
  }

  /** Waits until the latest news that each has of every other is that it is up. */
  static void awaitAllUp(NodeProcess... nodes) {
    for (NodeProcess node : nodes) {
      Stream.of(nodes).filter(other -> other != node).forEach(other -> node.awaitNews(other, "up"));
    }
  }

  void awaitGone(NodeProcess other) {
    await(newsOf(other) + "gone");
  }

  private void awaitNews(NodeProcess other, String state) {
    String subject = newsOf(other);
    await(
        subject + state,
        lines ->
            lines.stream()
                .filter(line -> line.startsWith(subject) || line.endsWith("joining again"))
                .reduce("", (earlier, later) -> later)
                .equals(subject + state));
  }

  private static String newsOf(NodeProcess node) {
    return "The node " + node.address + " is ";
  }
}
