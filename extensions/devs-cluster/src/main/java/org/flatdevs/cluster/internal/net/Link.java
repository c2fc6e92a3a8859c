package org.flatdevs.cluster.internal.net;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;

/**
 * The sending end of a reliable link. Pekko's producer controller takes one message at a time, so
 * all that is sent while it is busy travels as one.
 */
final class Link {
  private static final int FRAME_BYTES = 1 << 20;

  private final Deque<byte[]> waiting = new ArrayDeque<>();
  private @Nullable ActorRef<byte[]> ready;
  private boolean established;

  synchronized void send(byte[] message) {
    waiting.add(message);
    flush();
  }

  synchronized void allowOne(ActorRef<byte[]> next) {
    ready = next;
    established = true;
    flush();
  }

  synchronized boolean isEstablished() {
    return established;
  }

  private void flush() {
    if (ready == null || waiting.isEmpty()) {
      return;
    }
    List<byte[]> taken = new ArrayList<>();
    int size = 0;
    while (!waiting.isEmpty()
        && (taken.isEmpty() || waiting.element().length < FRAME_BYTES - size)) {
      size += Integer.BYTES + waiting.element().length;
      taken.add(waiting.remove());
    }
    ByteBuffer frame = ByteBuffer.allocate(size);
    taken.forEach(message -> frame.putInt(message.length).put(message));
    ready.tell(frame.array());
    ready = null;
  }

  static void unframe(byte[] frame, Consumer<byte[]> receiver) {
    for (int at = 0; at < frame.length; ) {
      int start = at + Integer.BYTES;
      at = start + Objects.checkIndex(ByteBuffer.wrap(frame).getInt(at), frame.length - start + 1);
      receiver.accept(Arrays.copyOfRange(frame, start, at));
    }
  }
}
