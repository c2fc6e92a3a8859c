package org.flatdevs.cluster.internal.node;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.flatdevs.cluster.internal.net.Member;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.cluster.internal.wire.RemoteExperiments;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Replication;

/** Runs replications for a caller. Each thread asks for the next when it is free. */
final class ReplicationJob extends NodeJob {
  private final ModelCode code;
  private final Protocol.Study study;
  private final int threads;

  ReplicationJob(
      Member member, long id, String caller, ModelCode code, Protocol.Study study, int threads) {
    super(member, id, caller);
    this.code = code;
    this.study = study;
    this.threads = threads;
  }

  @Override
  void serve() throws InterruptedException {
    Experiment<?> experiment = RemoteExperiments.experimentOf(study, code);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      // One more than there are threads, so that none waits for the caller's answer.
      IntStream.rangeClosed(0, threads).forEach(thread -> send(caller, new Protocol.Pull()));
      while (inbox.take() instanceof Protocol.Assignment task) {
        pool.execute(() -> replicate(experiment, task));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void replicate(Experiment<?> experiment, Protocol.Assignment task) {
    try {
      List<String> warnings = new ArrayList<>();
      Replication run = experiment.replicate(task.point(), task.number(), warnings::add);
      send(caller, Protocol.Outcome.of(run, warnings));
    } catch (RuntimeException | Error failure) {
      send(caller, new Protocol.Failure(failure.toString()));
      end();
    }
  }
}
