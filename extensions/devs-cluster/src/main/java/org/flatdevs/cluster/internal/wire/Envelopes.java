package org.flatdevs.cluster.internal.wire;

import java.util.Comparator;
import java.util.stream.Stream;
import org.flatdevs.state.internal.format.ImageFormat;

/** Turns the protocol's own messages into bytes. It builds objects of no other class. */
public final class Envelopes {
  private static final ImageFormat FORMAT =
      ImageFormat.ofListed(
          Stream.concat(
                  Stream.of(Protocol.class.getDeclaredClasses())
                      .sorted(Comparator.comparing(Class::getName)),
                  Stream.of(byte[].class))
              .toList());

  private Envelopes() {}

  public static byte[] write(long job, Object body) {
    return FORMAT.write(new Protocol.Envelope(job, body));
  }

  public static Protocol.Envelope read(byte[] bytes) {
    return (Protocol.Envelope) FORMAT.read(bytes);
  }
}
