package org.flatdevs.cluster;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.flatdevs.ModelNode;
import org.flatdevs.cluster.internal.caller.Connection;
import org.flatdevs.cluster.internal.caller.Job;
import org.flatdevs.cluster.internal.caller.RemoteBatch;
import org.flatdevs.cluster.internal.caller.RemoteSites;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.cluster.internal.wire.Studies;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.KernelFactory;
import org.flatdevs.internal.kernel.Setup;
import org.flatdevs.parallel.internal.drive.Launch;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Replication;
import org.flatdevs.tools.experiment.Results;

/** The choices of a user, over a connection that its copies share. */
record PekkoEngine(Connection connection, Options options) implements ClusterEngine, KernelFactory {
  @Override
  public ClusterEngine conservative() {
    return new PekkoEngine(
        connection,
        new Options(
            Algorithm.CONSERVATIVE,
            options.partitions(),
            options.cyclesAhead(),
            0,
            options.placements(),
            options.load()));
  }

  @Override
  public ClusterEngine withPlacement(String path, int partition) {
    return new PekkoEngine(connection, options.withPlacement(path, partition));
  }

  @Override
  public ClusterEngine withLoad(ToDoubleFunction<ModelNode> load) {
    return new PekkoEngine(connection, options.withLoad(load));
  }

  @Override
  public Kernel start(Setup setup) {
    return Launch.start(setup, options, launch -> RemoteSites.open(launch, connection));
  }

  @Override
  public Results run(
      Class<? extends Supplier<? extends Experiment<?>>> definition,
      Consumer<Replication> progress) {
    return run(
        Studies.instantiate(definition),
        new Protocol.Study(definition.getName(), List.of()),
        definition,
        progress);
  }

  Results run(
      Experiment<?> experiment,
      Protocol.Study study,
      Class<?> anchor,
      Consumer<Replication> progress) {
    try (Job job = connection.open()) {
      return new RemoteBatch(job, experiment, study, anchor, progress).run();
    }
  }

  @Override
  public void close() {
    connection.close();
  }

  @Override
  public String toString() {
    return "cluster " + options;
  }
}
