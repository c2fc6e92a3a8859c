package org.flatdevs.cluster.internal.net;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pekko.actor.Address;
import org.flatdevs.tools.internal.value.Mistake;

/** A host and a port. An IPv6 host keeps its brackets. */
public record HostPort(String host, int port) {
  private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})");

  public static HostPort parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
      throw new Mistake(
          Mistake.quote(text) + " is not an address. Write HOST:PORT, such as 127.0.0.1:7355.");
    }
    return new HostPort(parts.group(1), Integer.parseInt(parts.group(2)));
  }

  static HostPort from(Address address) {
    return new HostPort(address.getHost().orElse(""), address.getPort().orElse(0));
  }

  /**
   * Pekko's addresses are URIs, whose hosts may not have an underscore. Such a host goes by its IP
   * address instead, and gives nothing for as long as it is unknown.
   */
  Optional<HostPort> forPekko() {
    if (host.startsWith("[") || URI.create("pekko://" + this).getHost() != null) {
      return Optional.of(this);
    }
    try {
      InetAddress found = InetAddress.getByName(host);
      String number = found.getHostAddress().replaceFirst("%.*", "");
      return Optional.of(
          new HostPort(found instanceof Inet6Address ? "[" + number + "]" : number, port));
    } catch (UnknownHostException unknown) {
      return Optional.empty();
    }
  }

  Address toPekko() {
    return new Address("pekko", Network.SYSTEM, host, port);
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
