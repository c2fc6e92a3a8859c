package org.flatdevs.cluster;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.flatdevs.cluster.internal.caller.Connection;
import org.flatdevs.cluster.internal.caller.Job;
import org.flatdevs.cluster.internal.caller.RemoteBatch;
import org.flatdevs.cluster.internal.caller.RunNodes;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.cluster.internal.wire.RemoteExperiments;
import org.flatdevs.parallel.internal.remote.NodeGroup;
import org.flatdevs.parallel.internal.remote.RemoteEngine;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Replication;
import org.flatdevs.tools.experiment.Results;

/** The choices of a user, over a connection that its copies share. */
final class PekkoEngine extends RemoteEngine<ClusterEngine> implements ClusterEngine {
  private final Connection connection;

  PekkoEngine(IntFunction<Connection> connector, int nodes) {
    super(nodes);
    connection = connector.apply(nodes);
  }

  private PekkoEngine(Connection connection, RemoteEngine.Choices choices) {
    super(choices);
    this.connection = connection;
  }

  @Override
  protected ClusterEngine copy(RemoteEngine.Choices choices) {
    return new PekkoEngine(connection, choices);
  }

  @Override
  protected NodeGroup open(int nodes, Class<?> root) {
    return RunNodes.open(connection, nodes, root);
  }

  @Override
  public Results run(
      Class<? extends Supplier<? extends Experiment<?>>> definition,
      Consumer<Replication> progress) {
    return run(
        RemoteExperiments.instantiate(definition),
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
}
