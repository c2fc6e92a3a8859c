package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.examples.bank.Bank;

/** A node in a JVM of its own, on loopback. */
final class NodeProcess implements AutoCloseable {
  /** The tests' classes and the examples'. */
  static final List<Path> CODE =
      Stream.of(Models.class, Bank.class)
          .map(
              type ->
                  Path.of(
                      URI.create(
                          type.getProtectionDomain().getCodeSource().getLocation().toString())))
          .toList();

  final String address;

  private final Process process;

  NodeProcess(String heap, String... seeds) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "node",
                "--threads=1"));
    Stream.of(seeds).forEach(seed -> command.add("--join=" + seed));
    CODE.forEach(entry -> command.add(entry.toString()));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    BufferedReader output = process.inputReader();
    address =
        output
            .lines()
            .filter(line -> line.startsWith("Listening on "))
            .findFirst()
            .orElseThrow()
            .substring("Listening on ".length());
  }

  /** Freezes or thaws it. To the others, a frozen node is one whose cable is pulled. */
  void signal(String name) throws Exception {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
