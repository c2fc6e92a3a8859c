package org.flatdevs.parallel.internal.remote;

import org.jspecify.annotations.Nullable;

/**
 * A node's end of one simulation. The partitions are numbered from 0, and the caller comes after
 * them.
 */
public interface NodeLink {
  /** Each message arrives once, and those from one sender arrive in order. */
  void send(int to, byte[] message);

  /** The next message, without waiting. */
  byte @Nullable [] poll();

  /** Waits for the next message, and throws once the simulation has ended. */
  byte[] take() throws InterruptedException;

  boolean hasEnded();
}
