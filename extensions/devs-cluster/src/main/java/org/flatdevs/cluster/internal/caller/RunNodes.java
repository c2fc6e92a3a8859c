package org.flatdevs.cluster.internal.caller;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.flatdevs.EngineException;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.parallel.internal.remote.NodeGroup;
import org.flatdevs.state.internal.format.ModelClasses;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one partitioned run. If one fails, whatever the caller was waiting for ends in an
 * error.
 */
public final class RunNodes implements NodeGroup {
  private final Job job;
  private final List<String> nodes;
  private final SilenceDetector silence;
  private final Connection connection;
  private final Class<?> root;
  private @Nullable ModelCode code;
  private double complete = Double.NaN;
  private @Nullable EngineException failure;

  /**
   * The nodes that this run has given up on. One that rejoins may be used again by a later group.
   */
  private final Set<String> lost = new HashSet<>();

  private RunNodes(Connection connection, Job job, List<String> nodes, Class<?> root) {
    this.connection = connection;
    this.job = job;
    this.nodes = nodes;
    this.root = root;
    silence = new SilenceDetector(job);
  }

  private void start() {
    code = job.codeFor(greetAll(), root);
    List<String> members =
        Stream.concat(nodes.stream(), Stream.of(job.caller.member.address())).toList();
    nodes.forEach(node -> job.send(node, new Protocol.Members(members)));
  }

  public static NodeGroup open(Connection connection, int size, Class<?> root) {
    Job job = connection.open();
    try {
      RunNodes group = new RunNodes(connection, job, job.caller.awaitNodes(size), root);
      group.start();
      return group;
    } catch (RuntimeException | Error failure) {
      job.close();
      throw failure;
    }
  }

  /** A second node may have gone unnoticed so far, and is then left out too. */
  @Override
  public NodeGroup remaining(int most) {
    close();
    while (true) {
      Job next = connection.open();
      RunNodes group =
          new RunNodes(
              connection,
              next,
              next.caller.nodes().stream()
                  .filter(node -> !lost.contains(node))
                  .limit(most)
                  .toList(),
              root);
      try {
        if (group.nodes.isEmpty()) {
          throw new EngineException("no node is left.");
        }
        group.start();
        return group;
      } catch (RuntimeException | Error failed) {
        next.close();
        if (!lost.addAll(group.lost)) {
          lost.clear();
          throw failed;
        }
      }
    }
  }

  @Override
  public int size() {
    return nodes.size();
  }

  @Override
  public String nameOf(int partition) {
    return nodes.get(partition);
  }

  @Override
  public boolean hasLostNode() {
    return !lost.isEmpty();
  }

  /** Refuses a node whose code differs, and gives the greeting of the first. */
  private Protocol.Greeting greetAll() {
    nodes.forEach(node -> job.send(node, Protocol.Request.HELLO));
    Map<String, Protocol.Greeting> greetings = new HashMap<>();
    while (greetings.size() < nodes.size()) {
      await();
      Job.Heard next = hear();
      if (next != null && next.body() instanceof Protocol.Greeting greeting) {
        greetings.put(next.node(), greeting);
      }
    }
    for (String node : nodes) {
      job.objectionTo(node, requireNonNull(greetings.get(node)), root)
          .ifPresent(
              objection -> {
                throw new EngineException(objection);
              });
    }
    return requireNonNull(greetings.get(nodes.get(0)));
  }

  @Override
  public ModelClasses classes() {
    return requireNonNull(code);
  }

  @Override
  public void noteComplete(double time) {
    complete = time;
  }

  @Override
  public void send(int partition, byte[] message) {
    if (failure != null) {
      throw failure;
    }
    job.send(nodes.get(partition), message);
  }

  /** As on the other engines, an interruption does not end a run. */
  @Override
  public void await() {
    boolean interrupted = Thread.interrupted();
    try {
      Optional.ofNullable(job.inbox.poll(5, TimeUnit.MILLISECONDS)).ifPresent(job.inbox::addFirst);
    } catch (InterruptedException later) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    silence.silentAmong(nodes).forEach(node -> lose(node, SilenceDetector.complaintAbout(node)));
  }

  @Override
  public NodeGroup.@Nullable Received poll() {
    Job.Heard next = hear();
    return next != null && next.body() instanceof byte[] message
        ? new NodeGroup.Received(nodes.indexOf(next.node()), message)
        : null;
  }

  private Job.@Nullable Heard hear() {
    Job.Heard next = job.inbox.poll();
    if (next != null) {
      silence.heardFrom(next.node());
    }
    if (next != null && next.body() == Job.Change.LOST && nodes.contains(next.node())) {
      lose(next.node(), "The node " + next.node() + " was lost or cut off.");
    } else if (next != null && next.body() instanceof Protocol.Loss loss) {
      lose(
          loss.node(),
          "The node " + loss.node() + " was lost, or cut off from " + next.node() + ".");
    } else if (next != null && next.body() instanceof Protocol.Failure failed) {
      fail("The node " + next.node() + " failed: " + failed.cause().replaceFirst("\\.?$", "."));
    }
    if (failure != null) {
      throw failure;
    }
    return next;
  }

  private void lose(String node, String cause) {
    if (failure == null) {
      lost.add(node);
    }
    fail(cause);
  }

  private void fail(String cause) {
    if (failure == null) {
      failure =
          new EngineException(
              cause
                  + (Double.isNaN(complete)
                      ? " No instant was complete."
                      : " The last complete instant is time " + complete + "."));
    }
  }

  @Override
  public void close() {
    job.close();
  }
}
