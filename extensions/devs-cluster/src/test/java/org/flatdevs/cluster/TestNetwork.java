package org.flatdevs.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Hosts in network namespaces, on a bridge in one more. Nothing leads out of them. Each namespace
 * is held by a process that ends with its input, so none outlives this JVM.
 */
final class TestNetwork implements AutoCloseable {
  private final List<Process> processes = new ArrayList<>();
  private final List<Long> hosts = new ArrayList<>();
  private final long hub;

  /** Skips the test on a machine that lacks the tools or the rights. */
  TestNetwork(int size) throws IOException, InterruptedException {
    assumeTrue(isPossible(), "Needs root, iproute2, nftables, vde-switch and vde-wirefilter");
    hub = newNamespace();
    run(hub, "ip link add name lan up type bridge");
    for (int host = 0; host < size; host++) {
      long namespace = newNamespace();
      hosts.add(namespace);
      run(
          hub,
          "ip link add name host%d up master lan type veth peer name eth0 netns %d"
              .formatted(host, namespace));
      run(
          namespace,
          """
          ip link set lo up
          ip address add %s/24 dev eth0
          ip link set eth0 up
          nft add table ip faults
          nft 'add chain ip faults in { type filter hook input priority 0; }'
          """
              .formatted(address(host)));
    }
  }

  private static boolean isPossible() throws InterruptedException {
    String trial =
        """
        command -v nsenter && command -v vde_switch && command -v wirefilter &&
        ip link add name a type bridge && ip link add name b type veth peer name c &&
        ip tuntap add dev d mode tap &&
        nft 'add table ip t; add chain ip t c; add rule ip t c numgen inc mod 2 0 counter drop'
        """;
    try {
      return new ProcessBuilder("unshare", "--net", "sh", "-c", trial).start().waitFor() == 0;
    } catch (IOException noUnshare) {
      return false;
    }
  }

  String address(int host) {
    return "10.73.55." + (host + 1);
  }

  /** Makes a command run on a host. */
  List<String> on(int host, List<String> command) {
    return inside(hosts.get(host), command);
  }

  /** Drops all that reaches the host from the others, or leaves it for them. */
  void cut(int host) throws IOException, InterruptedException {
    run(hub, "ip link set host%d nomaster".formatted(host));
  }

  /** Undoes a cut, and any loss or delay. */
  void heal(int host) throws IOException, InterruptedException {
    run(hosts.get(host), "nft flush table ip faults");
    run(hub, "ip link set host%d master lan".formatted(host));
  }

  /** Drops every so many of the packets that reach the host. */
  void lose(int host, int oneIn) throws IOException, InterruptedException {
    run(
        hosts.get(host),
        "nft add rule ip faults in numgen inc mod %d %d counter drop".formatted(oneIn, oneIn - 1));
  }

  long packetsLost(int host) throws IOException, InterruptedException {
    String rules = run(hosts.get(host), "nft list chain ip faults in");
    return Long.parseLong(rules.replaceFirst("(?s).*packets (\\d+).*", "$1"));
  }

  /** Leads the host's link through a wirefilter, since not every kernel has netem. Once a host. */
  void delay(int host, int millis, int jitter, Path folder)
      throws IOException, InterruptedException {
    Path socket = folder.resolve("vde" + host);
    run(
        hub,
        """
        ip link add name side$N up type bridge
        ip tuntap add dev near$N mode tap
        ip tuntap add dev far$N mode tap
        ip link set near$N up master side$N
        ip link set far$N up master lan
        """
            .replace("$N", String.valueOf(host)));
    serve("vde_switch", "--hub", "--tap", "near" + host, "--sock", socket.toString());
    awaitCarrier("near" + host, "test -S '" + socket + "/ctl'");
    serve("wirefilter", "-v", socket + ":tap://far" + host, "-d", millis + "+" + jitter);
    awaitCarrier("far" + host, "true");
    // Last, so that the link has no gap while the filter starts.
    run(hub, "ip link set host%d master side%d".formatted(host, host));
  }

  private void serve(String... command) throws IOException {
    processes.add(
        new ProcessBuilder(inside(hub, List.of(command)))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start());
  }

  private void awaitCarrier(String tap, String andAlso) throws IOException, InterruptedException {
    run(
        hub,
        "for try in $(seq 600); do ip link show %s | grep -q LOWER_UP && %s && exit; sleep 0.1; done; false"
            .formatted(tap, andAlso));
  }

  private long newNamespace() throws IOException {
    Process holder =
        new ProcessBuilder("unshare", "--net", "sh", "-c", "echo in; exec cat").start();
    processes.add(holder);
    // Until it speaks, it may still be in the machine's own network.
    assertThat(holder.inputReader().readLine()).isEqualTo("in");
    return holder.pid();
  }

  private static List<String> inside(long namespace, List<String> command) {
    return Stream.concat(Stream.of("nsenter", "--net", "--target=" + namespace), command.stream())
        .toList();
  }

  private static String run(long namespace, String script)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(inside(namespace, List.of("sh", "-ec", script)))
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", script, output).isZero();
    return output;
  }

  @Override
  public void close() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
