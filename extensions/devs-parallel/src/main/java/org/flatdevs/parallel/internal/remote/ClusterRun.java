package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.RemoteFactory;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.flatdevs.state.internal.checkpoint.StoredInParts;
import org.jspecify.annotations.Nullable;

/** One simulation on a cluster. It outlasts the kernels that a restore or a lost node replaces. */
final class ClusterRun implements RemoteFactory.Run, StoredInParts, RemoteViews.Asker {
  private final Options options;
  private final Sender sender;
  private final Supplier<NodeGroup> nodes;
  private @Nullable RecoveringKernel kernel;
  private @Nullable PartFiles resumed;
  private long kernels;

  ClusterRun(Options options, Sender sender, Supplier<NodeGroup> nodes) {
    this.options = options;
    this.sender = sender;
    this.nodes = nodes;
  }

  @Override
  public Structure assemble() {
    return sender.assemble(options, nodes, this);
  }

  @Override
  public void abandon() {
    sender.abandon();
  }

  @Override
  public Kernel start(Setup setup) {
    PartFiles from = resumed;
    resumed = null;
    // A caller that holds every model has already read the files.
    PartFiles toLoad = setup.structure().modelList().remote == null ? null : from;
    Sender.Placed placed = sender.place(setup, options, nodes, toLoad);
    try {
      if (toLoad != null) {
        placed.hosts().settleAll();
      }
    } catch (RuntimeException | Error failure) {
      placed.kernel().close();
      throw failure;
    }
    kernels++;
    kernel = new RecoveringKernel(placed, setup, options, sender, from);
    return kernel;
  }

  @Override
  public <T> T with(Function<RemoteHosts, T> request) {
    return requireNonNull(kernel).with(request);
  }

  @Override
  public long version() {
    return (kernels << 48) + requireNonNull(kernel).cycles();
  }

  @Override
  public PartFiles writeParts(Path folder, long tick) {
    return requireNonNull(kernel).writeParts(folder, tick);
  }

  @Override
  public void endRecovery() {
    requireNonNull(kernel).forgetParts();
  }

  @Override
  public void keepParts() {
    requireNonNull(kernel).keepParts();
  }

  @Override
  public void startFrom(@Nullable PartFiles parts) {
    resumed = parts;
  }
}
