package org.flatdevs.cluster.internal.net;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * How one member meets the others.
 *
 * @param insecure whether the user has allowed an address other than loopback with no TLS
 * @param inOneJvm whether every member is in this JVM, so that no seed is wrong and no link is cut
 */
public record Network(
    HostPort address, List<HostPort> seeds, @Nullable Tls tls, boolean insecure, boolean inOneJvm) {
  public static final Network LOOPBACK =
      new Network(new HostPort("127.0.0.1", 0), List.of(), null, false);

  public static final Network LOCAL = new Network(LOOPBACK.address, List.of(), null, false, true);

  static final String SYSTEM = "flatdevs";

  public Network(HostPort address, List<HostPort> seeds, @Nullable Tls tls, boolean insecure) {
    this(address, seeds, tls, insecure, false);
  }

  public record Tls(Path keyStore, Path trustStore, String password) {
    /**
     * Pekko would find a bad store only at the first connection, and then say so only in its log.
     */
    private void check() {
      for (Path store : List.of(keyStore, trustStore)) {
        try (InputStream in = Files.newInputStream(store)) {
          KeyStore.getInstance(KeyStore.getDefaultType()).load(in, password.toCharArray());
        } catch (IOException failure) {
          throw Mistake.cannot("read the key store", store, failure);
        } catch (GeneralSecurityException failure) {
          throw new Mistake("Cannot read the key store " + store + ": " + failure.getMessage());
        }
      }
    }

    @Override
    public String toString() {
      return "TLS with " + keyStore;
    }
  }

  public Network at(String own) {
    return new Network(HostPort.parse(own), seeds, tls, insecure, inOneJvm);
  }

  public Network joining(String seed) {
    return new Network(address, List.of(HostPort.parse(seed)), tls, insecure, inOneJvm);
  }

  /** Neither the application's own configuration nor system properties can weaken this. */
  Config toConfig(String role) {
    check();
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "pekko.remote.artery.canonical.hostname",
                address.forPekko().orElseThrow(this::noSuchHost).host(),
                "pekko.remote.artery.canonical.port",
                address.port(),
                "pekko.cluster.roles",
                List.of(role),
                "pekko.jvm-exit-on-fatal-error",
                false));
    if (inOneJvm) {
      // Heartbeats between every two of 64 members would be too much for one machine.
      values.put("pekko.cluster.failure-detector.monitored-by-nr-of-members", 9);
    }
    if (tls != null) {
      tls.check();
      values.put("pekko.remote.artery.transport", "tls-tcp");
      Map.of(
              "key-store",
              tls.keyStore.toString(),
              "trust-store",
              tls.trustStore.toString(),
              "key-store-password",
              tls.password,
              "key-password",
              tls.password,
              "trust-store-password",
              tls.password)
          .forEach(
              (key, value) ->
                  values.put("pekko.remote.artery.ssl.config-ssl-engine." + key, value));
    }
    return ConfigFactory.parseMap(values)
        .withFallback(ConfigFactory.parseResources(Network.class, "pekko.conf"))
        .withFallback(ConfigFactory.defaultReferenceUnresolved(Network.class.getClassLoader()))
        .resolve();
  }

  public void check() {
    List<InetAddress> resolved;
    try {
      resolved = List.of(InetAddress.getAllByName(address.host()));
    } catch (UnknownHostException unknown) {
      throw noSuchHost();
    }
    if (tls == null && !insecure && !resolved.stream().allMatch(InetAddress::isLoopbackAddress)) {
      throw new Mistake(
          address
              + " is not a loopback address, so it needs mutual TLS. Give --key-store (withTls), or"
              + " accept the risk with --no-tls (withoutTls).");
    }
    if (resolved.stream().anyMatch(InetAddress::isAnyLocalAddress)) {
      throw new Mistake(
          address
              + " cannot be reached by others. Give the address by which they know this machine.");
    }
  }

  private Mistake noSuchHost() {
    return new Mistake("There is no host " + Mistake.quote(address.host()) + ".");
  }
}
