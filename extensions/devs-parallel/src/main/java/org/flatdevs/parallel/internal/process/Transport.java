package org.flatdevs.parallel.internal.process;

import org.jspecify.annotations.Nullable;

/**
 * One end of the channels of a run. The partitions are numbered from 0, and the caller comes after
 * them. Every signal arrives once, and those from one sender arrive in order.
 */
public interface Transport {
  void send(int to, Signal signal);

  /** The next signal for this end, without waiting. */
  @Nullable Signal poll();
}
