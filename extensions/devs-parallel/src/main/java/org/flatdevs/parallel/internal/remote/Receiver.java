package org.flatdevs.parallel.internal.remote;

import java.util.BitSet;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.jspecify.annotations.Nullable;

/** A node's end of a {@link Sender}. */
interface Receiver {
  /**
   * A partition that is ready to run.
   *
   * @param staying its models whose states do not go back to the caller
   */
  record Held(
      Partition partition,
      @Nullable Lookaheads lookaheads,
      BitSet staying,
      NodeFiles files,
      NodeMessages.Ready ready) {}

  /** Takes a model that the caller has sent. */
  void accept(int model, Object instance, @Nullable RandomStream stream);

  Held assemble(NodeMessages.Assemble request);

  /** Answers a request that only this kind of receiver gets. */
  default Object answer(Object request) {
    throw new IllegalArgumentException("it was asked for " + request + " out of turn.");
  }
}
