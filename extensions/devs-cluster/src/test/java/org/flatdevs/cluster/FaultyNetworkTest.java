package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flatdevs.tools.internal.cli.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Three nodes and a caller, each on a host of its own. The cases share them to save time. */
@Tag("slow")
@Timeout(400)
class FaultyNetworkTest {
  private static final int CALLER = 3;
  private static final String BANK =
      "run org.flatdevs.examples.bank.Bank --set clerks=3 --set arrivalRate=1 --set"
          + " meanServiceTime=2.4 --seed 3";

  @TempDir Path folder;

  @Test
  void aCutNodeIsNamedAndComesBackAndLossAndDelayChangeNoResult() throws Exception {
    try (TestNetwork network = new TestNetwork(4);
        NodeProcess founder = node(network, 0);
        NodeProcess second = node(network, 1, "--join=" + founder.address);
        NodeProcess third = node(network, 2, "--join=" + founder.address)) {
      NodeProcess.awaitAllUp(founder, second, third);

      try (CommandProcess endless = caller(network, second, "--until=1e9", "--trace=-")) {
        endless.await("a trace", lines -> lines.size() > 20);
        network.cut(0);
        assertThat(endless.awaitExit()).isOne();
        assertThat(endless.await("error: "))
            .containsAnyOf(
                "The node " + founder.address + " was lost or cut off",
                founder.address + " was lost, or cut off from");
      }
      // Once it has given up both, nothing is left on its side to tell of the cut.
      founder.awaitGone(second);
      founder.awaitGone(third);
      second.awaitGone(founder);
      third.awaitGone(founder);
      network.heal(0);
      NodeProcess.awaitAllUp(founder, second, third);

      network.lose(0, 50);
      network.delay(1, 10, 5, folder);
      Path there = folder.resolve("there.csv");
      try (CommandProcess run = caller(network, founder, "--until=20", "--trace=" + there)) {
        assertThat(run.awaitExit()).as(run::output).isZero();
      }
      assertThat(network.packetsLost(0)).isPositive();
      assertThat(there).isNotEmptyFile().hasSameTextualContentAs(flatTrace("--until=20"));

      for (NodeProcess healthy : List.of(second, third)) {
        assertThat(healthy.output())
            .doesNotContain(
                "joining again", second.address + " is gone", third.address + " is gone");
      }
    }
  }

  private Path flatTrace(String until) {
    Path here = folder.resolve("here.csv");
    assertThat(Cli.standard().execute(bank(until, "--trace=" + here).toArray(String[]::new)))
        .isZero();
    return here;
  }

  private static NodeProcess node(TestNetwork network, int host, String... options)
      throws IOException {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(List.of("--no-tls", "--address=" + network.address(host) + ":7355"));
    return new NodeProcess(
        network.on(host, CommandProcess.java("-Xmx256m")), all.toArray(String[]::new));
  }

  private static CommandProcess caller(TestNetwork network, NodeProcess seed, String... options)
      throws IOException {
    List<String> arguments = bank(options);
    arguments.addAll(
        List.of(
            "--engine=peer-to-peer:3",
            "--no-tls",
            "--address=" + network.address(CALLER) + ":0",
            "--join=" + seed.address));
    return new CommandProcess(network.on(CALLER, CommandProcess.java("-Xmx256m")), arguments);
  }

  private static List<String> bank(String... options) {
    List<String> arguments = new ArrayList<>(List.of(BANK.split(" ")));
    arguments.addAll(List.of(options));
    return arguments;
  }
}
