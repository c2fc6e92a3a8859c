package org.flatdevs.cluster.internal.net;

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

  static String of(Address address) {
    return address.getHost().orElse("") + ":" + address.getPort().orElse(0);
  }

  Address toPekko() {
    return new Address("pekko", Network.SYSTEM, host, port);
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
