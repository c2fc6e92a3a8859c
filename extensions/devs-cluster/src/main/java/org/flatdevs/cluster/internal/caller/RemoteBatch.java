package org.flatdevs.cluster.internal.caller;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.flatdevs.EngineException;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Replication;
import org.flatdevs.tools.experiment.Results;
import org.jspecify.annotations.Nullable;

/**
 * Hands an experiment's replications to nodes as they ask. Each is at any moment waiting, with one
 * node, or ended, so none is lost or counted twice.
 */
public final class RemoteBatch {
  private final Job job;
  private final Experiment<?> experiment;
  private final Protocol.Study study;
  private final Class<?> anchor;
  private final Consumer<Replication> progress;

  private final SilenceDetector silence;
  private final Map<String, Set<Protocol.Assignment>> held = new HashMap<>();
  private final Deque<Protocol.Assignment> waiting = new ArrayDeque<>();

  /** How many replications of each point have been planned. */
  private final int[] planned;

  /** A node for each thread that waits for work. */
  private final Deque<String> free = new ArrayDeque<>();

  private final Set<String> greeted = new HashSet<>();
  private final List<Replication> ended = new ArrayList<>();
  private final Set<String> warnings = new HashSet<>();
  private int runs;
  private boolean hasAssigned;
  private String lastProblem = "";

  public RemoteBatch(
      Job job,
      Experiment<?> experiment,
      Protocol.Study study,
      Class<?> anchor,
      Consumer<Replication> progress) {
    this.job = job;
    this.experiment = experiment;
    this.study = study;
    this.anchor = anchor;
    this.progress = progress;
    silence = new SilenceDetector(job);
    planned = new int[experiment.pointCount()];
  }

  /** Plans the runs that the results so far call for, and says whether there are any. */
  private boolean planRound() {
    Results results = experiment.resultsOf(ended);
    List<Protocol.Assignment> round = new ArrayList<>();
    for (int point = 0; point < planned.length; point++) {
      for (int needed = results.replicationsNeeded(point); planned[point] < needed; ) {
        round.add(new Protocol.Assignment(point, ++planned[point]));
      }
    }
    round.sort(Comparator.comparingInt(Protocol.Assignment::number));
    waiting.addAll(round);
    runs += round.size();
    assign();
    return !round.isEmpty();
  }

  public Results run() {
    job.caller.nodes().forEach(this::greet);
    try {
      while (ended.size() < runs || planRound()) {
        Job.Heard next =
            greeted.isEmpty()
                ? awaitNewcomer()
                : job.inbox.poll(SilenceDetector.PERIOD.toMillis(), TimeUnit.MILLISECONDS);
        if (next != null) {
          silence.heardFrom(next.node());
          handle(next.node(), next.body());
        } else if (greeted.isEmpty()) {
          giveUp();
          break;
        }
        silence
            .silentAmong(greeted)
            .forEach(node -> drop(node, SilenceDetector.complaintAbout(node)));
        assign();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return experiment.resultsOf(ended, warnings);
  }

  /** If no node has ever taken the job, waiting would only put off the error. */
  private Job.@Nullable Heard awaitNewcomer() throws InterruptedException {
    if (!hasAssigned && !lastProblem.isEmpty()) {
      throw new EngineException(lastProblem);
    }
    return job.inbox.poll(Caller.PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  private void greet(String node) {
    if (greeted.add(node)) {
      job.send(node, Protocol.Request.HELLO);
    }
  }

  private void handle(String node, Object body) {
    if (body == Job.Change.JOINED) {
      greet(node);
    } else if (body == Job.Change.LOST) {
      drop(node, "The node " + node + " was lost.");
    } else if (body instanceof Protocol.Failure failure) {
      drop(node, "The node " + node + " failed: " + failure.cause());
    } else if (body instanceof Protocol.Greeting greeting && greeted.contains(node)) {
      job.objectionTo(node, greeting, anchor)
          .ifPresentOrElse(
              objection -> drop(node, objection),
              () -> {
                held.put(node, new LinkedHashSet<>());
                job.send(node, study);
              });
    } else if (held.containsKey(node) && !(body instanceof Protocol.Echo)) {
      if (body instanceof Protocol.Outcome outcome
          && held.get(node).remove(new Protocol.Assignment(outcome.point(), outcome.number()))) {
        warnings.addAll(outcome.warnings());
        end(outcome.toReplication());
      }
      free.add(node);
    }
  }

  private void drop(String node, String problem) {
    if (greeted.remove(node)) {
      lastProblem = problem;
      System.getLogger("org.flatdevs.cluster").log(System.Logger.Level.WARNING, problem);
    }
    requireNonNullElse(held.remove(node), Set.<Protocol.Assignment>of()).forEach(waiting::addFirst);
    free.removeIf(node::equals);
  }

  private void assign() {
    while (!free.isEmpty() && !waiting.isEmpty()) {
      Protocol.Assignment task = waiting.remove();
      hasAssigned = true;
      String node = free.remove();
      requireNonNull(held.get(node)).add(task);
      job.send(node, task);
    }
  }

  /** Keeps what has ended, and records the rest as failed. */
  private void giveUp() {
    for (Protocol.Assignment task : waiting) {
      end(
          new Replication(
              task.point(),
              task.number(),
              experiment.seedOf(task.number()),
              Map.of(),
              Optional.of("No node was left to run it. " + lastProblem)));
    }
  }

  private void end(Replication replication) {
    ended.add(replication);
    progress.accept(replication);
  }
}
