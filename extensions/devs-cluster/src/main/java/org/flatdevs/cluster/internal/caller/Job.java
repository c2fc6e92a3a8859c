package org.flatdevs.cluster.internal.caller;

import static java.util.Objects.requireNonNullElseGet;

import java.security.SecureRandom;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import org.flatdevs.cluster.internal.wire.Envelopes;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.Protocol;

/** The caller's end of one job. */
public final class Job implements AutoCloseable {
  enum Change {
    JOINED,
    LOST
  }

  /** A message from a node, or a {@link Change} of that node. */
  record Heard(String node, Object body) {}

  final BlockingDeque<Heard> inbox = new LinkedBlockingDeque<>();
  final Caller caller;

  private final Connection connection;
  private final long id = new SecureRandom().nextLong();
  private final Set<String> involved = new HashSet<>();

  Job(Connection connection, Caller caller) {
    this.connection = connection;
    this.caller = caller;
    caller.jobs.put(id, this);
  }

  void send(String node, Object body) {
    involved.add(node);
    caller.member.send(node, Envelopes.write(id, body));
  }

  /** Why a node must not be used for the code that a class came with, if there is a reason. */
  Optional<String> objectionTo(String node, Protocol.Greeting greeting, Class<?> anchor) {
    if (connection.localCode != null) {
      connection.localCode.requireAllowed(anchor);
      return Optional.empty();
    }
    return ModelCode.differenceFrom(greeting, anchor)
        .map(difference -> "The node " + node + " is refused: " + difference);
  }

  ModelCode codeFor(Protocol.Greeting greeting, Class<?> anchor) {
    return requireNonNullElseGet(
        connection.localCode, () -> ModelCode.sharedWith(greeting, ModelCode.loaderBeside(anchor)));
  }

  @Override
  public void close() {
    if (caller.jobs.remove(id) != null) {
      caller.nodes().stream()
          .filter(involved::contains)
          .forEach(node -> send(node, Protocol.Request.END));
      connection.jobEnded();
    }
  }
}
