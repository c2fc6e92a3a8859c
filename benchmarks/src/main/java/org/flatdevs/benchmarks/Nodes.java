package org.flatdevs.benchmarks;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.cluster.ClusterSettings;
import org.flatdevs.examples.devstone.Work;

/** A cluster of single-threaded nodes on loopback, each in a JVM of its own. */
final class Nodes implements AutoCloseable {
  final List<Process> processes = new ArrayList<>();
  private final List<String> jvmOptions;
  private final String seed;

  Nodes(int count, List<String> jvmOptions) throws IOException, URISyntaxException {
    this.jvmOptions = jvmOptions;
    seed = start(List.of());
    while (processes.size() < count) {
      start(List.of("--join", seed));
    }
  }

  ClusterEngine join() {
    return ClusterEngine.join(ClusterSettings.defaults().withSeedNodes(seed), processes.size());
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private String start(List<String> options) throws IOException, URISyntaxException {
    List<String> command = new ArrayList<>(List.of(tool("java")));
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "org.flatdevs.cluster.Main",
            "node",
            "--threads=1"));
    command.addAll(options);
    for (Class<?> type : List.of(Nodes.class, Work.class)) {
      command.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    Process node =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    processes.add(node);
    Runtime.getRuntime().addShutdownHook(new Thread(node::destroyForcibly));
    return node.inputReader().readLine().replace("Listening on ", "");
  }

  @Override
  public void close() {
    processes.forEach(node -> node.destroyForcibly().onExit().join());
  }
}
