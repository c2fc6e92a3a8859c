package release010.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.cluster.ClusterEngine;
import org.flatdevs.cluster.ClusterNode;
import org.flatdevs.cluster.ClusterSettings;

/**
 * Uses the API and the command line of devs-cluster, on loopback. Its argument is a folder to write
 * in.
 */
public final class ClusterApi {
  private ClusterApi() {}

  public static void main(String[] args) throws Exception {
    Path jar = Path.of(Study.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ClusterEngine local = ClusterEngine.local(2)) {
      ParallelApi.run(local.conservative().withPlacement("workers[0]", 0).withLoad(node -> 1));
    }
    ClusterSettings.defaults().withTls(jar, jar, "unused");
    ClusterSettings settings = ClusterSettings.defaults().withAddress("127.0.0.1:0").withoutTls();
    try (ClusterNode node = ClusterNode.start(settings, List.of(jar), 1)) {
      try (ClusterEngine engine = ClusterEngine.join(settings.withSeedNodes(node.address()), 1)) {
        RuntimeApi.print(engine.run(Study.class, ended -> {}).replications());
      }
      commands(jar, node.address(), Path.of(args[0]));
    }
    // The command that started a node never returns.
    Runtime.getRuntime().halt(0);
  }

  private static void commands(Path jar, String seed, Path folder) throws IOException {
    PrintStream shown = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), true, UTF_8));
    new Thread(
            () ->
                org.flatdevs.cluster.Main.main(
                    new String[] {
                      "node",
                      jar.toString(),
                      "--join",
                      seed,
                      "--address",
                      "127.0.0.1:0",
                      "--threads",
                      "1",
                      "--no-tls"
                    }))
        .start();
    String line = "release010.trees.Line::of --set size=2 --until 5 --join " + seed;
    execute("run " + line + " --engine peer-to-peer:2 --trace", folder.resolve("t.csv"));
    execute(
        "experiment " + line + " --tally out --replications 2 --results",
        folder.resolve("runs.csv"));
    System.setOut(shown);
    ToolsApi.show(folder.resolve("t.csv"));
    ToolsApi.show(folder.resolve("runs.csv"));
    shown.flush();
  }

  private static void execute(String command, Path file) {
    org.flatdevs.cluster.Main.main(
        Stream.concat(Stream.of(command.split(" ")), Stream.of(file.toString()))
            .toArray(String[]::new));
  }
}
