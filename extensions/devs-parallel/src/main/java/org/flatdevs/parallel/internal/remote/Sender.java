package org.flatdevs.parallel.internal.remote;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.RunsAhead;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.split.Division;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.jspecify.annotations.Nullable;

/** Puts a model on some nodes. */
interface Sender {
  /** Partitions that are in place, with the kernel that runs them. */
  record Placed(RemoteHosts hosts, RunsAhead kernel) {
    static Placed of(
        Setup setup,
        Options options,
        Division kept,
        NodeRequests requests,
        List<NodeMessages.Ready> replies,
        Counts counts,
        IntUnaryOperator owners) {
      DividedModel divided = new DividedModel(setup, options, kept, EventTimes.passive(0, 0));
      RemoteHosts hosts = new RemoteHosts(divided, requests, owners);
      return new Placed(
          hosts,
          (RunsAhead)
              divided.kernelOn(
                  hosts, counts, replies.stream().mapToLong(NodeMessages.Ready::next).toArray()));
    }
  }

  /** Gives the whole tree, which may take the nodes' help. It is called once, and first. */
  Structure assemble(Options options, Supplier<NodeGroup> nodes, RemoteViews.Asker asker);

  /**
   * Gives each node its part. With {@code from}, the states and the times are those in the files.
   */
  Placed place(Setup setup, Options options, Supplier<NodeGroup> nodes, @Nullable PartFiles from);

  /** Lets any nodes go that {@link #assemble} has taken and {@link #place} has not. */
  default void abandon() {}
}
