package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.Settings;
import org.flatdevs.cluster.internal.net.Network;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.cluster.internal.wire.RemoteExperiments;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.state.internal.format.ImageFormat;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class SafetyTest {
  private static final String PASSWORD = "only for this test";

  @TempDir Path folder;

  /** The address is refused before anything is bound. */
  @Test
  void anAddressOtherThanLoopbackNeedsTlsOrAnOptOut() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Network.LOOPBACK.at("192.0.2.1:7355").check())
        .withMessageContaining("needs mutual TLS");
    assertThatCode(
            () ->
                ClusterSettings.defaults()
                    .withAddress("192.0.2.1:7355")
                    .withoutTls()
                    .network
                    .check())
        .doesNotThrowAnyException();
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> ClusterSettings.defaults().withAddress("0.0.0.0:1").withoutTls().network.check())
        .withMessageContaining("cannot be reached");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClusterSettings.defaults().withSeedNodes("nowhere"))
        .withMessageContaining("HOST:PORT");
  }

  @Test
  void aNodeBuildsOnlyTheClassesThatItWasStartedWith() {
    byte[] foreign = formatOf(ModelCode.ofThisJvm()).write(List.of(new Models.Parcel(1)));
    ModelCode examplesOnly = ModelCode.of(NodeProcess.CODE.subList(1, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> formatOf(examplesOnly).read(foreign))
        .withMessageContaining("Models$Parcel");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> formatOf(ModelCode.ofThisJvm()).read(foreign))
        .withMessageContaining("Models$Parcel");
    assertThat(formatOf(ModelCode.of(NodeProcess.CODE)).read(foreign))
        .isEqualTo(List.of(new Models.Parcel(1)));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                RemoteExperiments.experimentOf(
                    new Protocol.Study("", List.of("--tally=x", "java.lang.System::nanoTime")),
                    examplesOnly))
        .withMessageContaining("started without the class java.lang.System");
  }

  @Test
  void aNodeWithOtherModelClassesIsRefused() throws IOException {
    Path stale =
        Files.createDirectories(folder.resolve("org/flatdevs/examples/bank")).resolve("Door.class");
    Files.write(stale, new byte[] {1});
    try (ClusterNode node =
            ClusterNode.start(
                ClusterSettings.defaults(),
                Stream.concat(Stream.of(folder), NodeProcess.CODE.stream()).toList(),
                1);
        ClusterEngine engine =
            ClusterEngine.join(ClusterSettings.defaults().withSeedNodes(node.address()), 1)) {
      String refusal =
          "The node "
              + node.address()
              + " is refused: its class org.flatdevs.examples.bank.Door differs";
      assertThatThrownBy(
              () -> BankSimulator.of(Bank.of(1, 1, 1), Settings.defaults().withEngine(engine)))
          .hasMessageStartingWith(refusal);
      assertThatThrownBy(() -> engine.run(Models.BankStudy.class, ended -> {}))
          .hasMessageStartingWith(refusal);
    }
  }

  /** The intruder trusts the cluster, so only the check of its own certificate keeps it out. */
  @Test
  @Tag("slow")
  void aNodeWithAnUntrustedCertificateCannotJoin() throws Exception {
    Path ours = keyStore("cluster.p12");
    ClusterSettings trusted = ClusterSettings.defaults().withTls(ours, ours, PASSWORD);
    try (ClusterNode seed = ClusterNode.start(trusted, NodeProcess.CODE, 1);
        ClusterNode friend =
            ClusterNode.start(trusted.withSeedNodes(seed.address()), NodeProcess.CODE, 1);
        ClusterNode intruder =
            ClusterNode.start(
                trusted
                    .withSeedNodes(seed.address())
                    .withTls(keyStore("other.p12"), ours, PASSWORD),
                NodeProcess.CODE,
                1);
        ClusterNode plain =
            ClusterNode.start(
                ClusterSettings.defaults().withSeedNodes(seed.address()), NodeProcess.CODE, 1)) {
      assertThatThrownBy(() -> ClusterEngine.join(trusted.withSeedNodes(seed.address()), 3))
          .hasMessageContainingAll("has 2 of the 3 nodes", friend.address())
          .hasMessageNotContainingAny(intruder.address(), plain.address());
      assertThatThrownBy(
              () -> ClusterNode.start(trusted.withTls(ours, ours, "wrong"), NodeProcess.CODE, 1))
          .hasMessageContaining("Cannot read the key store");
    }
  }

  /** The manual's command. */
  private Path keyStore(String name) throws Exception {
    Path file = folder.resolve(name);
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    assertThat(
            new ProcessBuilder(
                    keytool,
                    "-genkeypair",
                    "-keyalg",
                    "EC",
                    "-alias",
                    "flatdevs",
                    "-dname",
                    "CN=flatdevs",
                    "-validity",
                    "365",
                    "-keystore",
                    file.toString(),
                    "-storepass",
                    PASSWORD)
                .start()
                .waitFor())
        .isZero();
    return file;
  }

  private static ImageFormat formatOf(ModelCode code) {
    return new ImageFormat(code, List.of());
  }
}
