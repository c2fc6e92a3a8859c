package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The members find hosts in a file of this test's, and ask no name server. */
@Tag("slow")
@Timeout(300)
class JoiningTest {
  @TempDir Path folder;

  @Test
  void wrongSeedsAreExplainedAndAHostWithAnUnderscoreIsJoinedOnceItIsKnown() throws Exception {
    Path hosts =
        Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost cafe_node_1 alias\n");
    Path unknown = Files.copy(hosts, folder.resolve("never-changed"));
    try (Socket deaf = new Socket();
        NodeProcess seed = new NodeProcess(java(hosts), "--address=cafe_node_1:0")) {
      // Bound but not listening, so that no other test can take the port.
      deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String port = seed.address.substring(seed.address.indexOf(':'));
      String closed = "127.0.0.1:" + deaf.getLocalPort();
      String wrong = "--join=late_node" + port + "," + closed + ",alias" + port;

      try (CommandProcess astray = caller(unknown, wrong);
          NodeProcess node = new NodeProcess(java(hosts), wrong);
          CommandProcess waiting = caller(hosts, "--join=cafe_node_1" + port)) {
        for (CommandProcess member : List.of(astray, node)) {
          assertThat(member.await("late_node" + port)).contains("there is no host");
          assertThat(member.await(closed)).contains("nothing listens there");
          assertThat(member.await("alias" + port)).contains("spelt", "TLS");
        }
        assertThat(waiting.await("Waiting for more")).contains("1 of the 2 nodes", seed.address);

        Files.writeString(hosts, "127.0.0.1 late_node\n", StandardOpenOption.APPEND);
        node.await("Joined the cluster");
        assertThat(waiting.awaitExit()).as(waiting::output).isZero();
      }
    }
  }

  private CommandProcess caller(Path hosts, String join) throws IOException {
    String run =
        "run org.flatdevs.examples.bank.Bank --set clerks=3 --set arrivalRate=1 --set"
            + " meanServiceTime=2.4 --until 5 --engine peer-to-peer:2 ";
    return new CommandProcess(java(hosts), List.of((run + join).split(" ")));
  }

  private List<String> java(Path hosts) throws IOException {
    Path uncached =
        Files.writeString(
            Files.createTempFile(folder, "dns", ".security"),
            "networkaddress.cache.negative.ttl=0");
    return CommandProcess.java(
        "-Xmx256m", "-Djdk.net.hosts.file=" + hosts, "-Djava.security.properties=" + uncached);
  }
}
