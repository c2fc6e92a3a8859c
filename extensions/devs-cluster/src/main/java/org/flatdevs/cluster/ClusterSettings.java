package org.flatdevs.cluster;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.flatdevs.cluster.internal.net.HostPort;
import org.flatdevs.cluster.internal.net.Network;

/**
 * Where a member of a cluster listens and whom it joins. Each {@code with} method returns a changed
 * copy.
 */
public final class ClusterSettings {
  final Network network;

  private ClusterSettings(Network network) {
    this.network = network;
  }

  /**
   * Gives the defaults.
   *
   * @return any free port on loopback, no seeds and no TLS
   */
  public static ClusterSettings defaults() {
    return new ClusterSettings(Network.LOOPBACK);
  }

  /**
   * Sets where to listen. Any host but loopback needs {@link #withTls} or {@link #withoutTls}.
   *
   * @param address {@code host:port}, by which the other members can reach this one. Port 0 is any
   *     free one
   * @return the changed settings
   */
  public ClusterSettings withAddress(String address) {
    return new ClusterSettings(
        new Network(HostPort.parse(address), network.seeds(), network.tls(), network.insecure()));
  }

  /**
   * Names nodes of the cluster to join. A node with none starts a new cluster.
   *
   * @param seeds each as {@code host:port}, spelt as in that node's own address
   * @return the changed settings
   */
  public ClusterSettings withSeedNodes(String... seeds) {
    return new ClusterSettings(
        new Network(
            network.address(),
            Stream.of(seeds).map(HostPort::parse).toList(),
            network.tls(),
            network.insecure()));
  }

  /**
   * Turns on mutual TLS.
   *
   * @param keyStore a PKCS #12 file with this member's key and certificate
   * @param trustStore one with the certificates that it accepts, which may be the same file
   * @param password that of both files
   * @return the changed settings
   */
  public ClusterSettings withTls(Path keyStore, Path trustStore, String password) {
    return new ClusterSettings(
        new Network(
            network.address(),
            network.seeds(),
            new Network.Tls(keyStore, trustStore, password),
            false));
  }

  /**
   * Allows an address other than loopback with no TLS. Anyone who can reach it can then join, read
   * the traffic and run the model's classes.
   *
   * @return the changed settings
   */
  public ClusterSettings withoutTls() {
    return new ClusterSettings(new Network(network.address(), network.seeds(), null, true));
  }
}
