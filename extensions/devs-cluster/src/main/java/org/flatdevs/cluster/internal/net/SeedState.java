package org.flatdevs.cluster.internal.net;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * What a plain connection finds at a seed that does not answer. Pekko says nothing of the cause.
 */
enum SeedState {
  UNKNOWN_HOST,
  UNREACHABLE,
  CLOSED,
  LISTENING;

  private static final int CONNECT_MILLIS = 1500;

  static SeedState of(HostPort seed) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(seed.host(), seed.port()), CONNECT_MILLIS);
      return LISTENING;
    } catch (UnknownHostException unknown) {
      return UNKNOWN_HOST;
    } catch (ConnectException refused) {
      return CLOSED;
    } catch (IOException silent) {
      return UNREACHABLE;
    }
  }

  String explain(HostPort seed, HostPort own) {
    String cause =
        switch (this) {
          case UNKNOWN_HOST -> "there is no host " + Mistake.quote(seed.host());
          case UNREACHABLE -> "it cannot be reached. Its machine may be off, or behind a firewall";
          case CLOSED -> "nothing listens there";
          case LISTENING ->
              "something listens there. Check that the address is spelt as in that node's own"
                  + " --address (withAddress), that both have the same TLS, that it has itself"
                  + " joined, and that it can reach "
                  + own;
        };
    return "The seed " + seed + " does not answer: " + cause + ".";
  }
}
