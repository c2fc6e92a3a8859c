package org.flatdevs.cluster.internal.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flatdevs.tools.experiment.Replication;
import org.jspecify.annotations.Nullable;

/**
 * The messages of a job, which is one simulation or one experiment. Those of a simulation's
 * partitions are plain bytes.
 */
public final class Protocol {
  private Protocol() {}

  public record Envelope(long job, Object body) {}

  /** Requests to a node that carry nothing. */
  public enum Request {
    /** Answered by a {@link Greeting}. */
    HELLO,
    END
  }

  /** A node's release, and the SHA-256 of each class that it was started with. */
  public record Greeting(String release, Map<String, String> classes) {}

  /** Starts a partition's job. It lists each partition, and then the caller. */
  public record Members(List<String> addresses) {}

  /** An experiment, as the class that supplies it or else as the arguments of the command. */
  public record Study(String definition, List<String> arguments) {}

  /** A node returns it at once, which shows that both links work. */
  public record Echo() {}

  /** A thread of a node is free. */
  public record Pull() {}

  public record Assignment(int point, int number) {}

  /** A replication has ended, and its thread is free. */
  public record Outcome(
      int point,
      int number,
      long seed,
      Map<String, Double> measures,
      @Nullable String failure,
      List<String> warnings) {
    public static Outcome of(Replication run, List<String> warnings) {
      return new Outcome(
          run.point(),
          run.number(),
          run.seed(),
          new LinkedHashMap<>(run.measures()),
          run.failure().orElse(null),
          warnings);
    }

    public Replication toReplication() {
      return new Replication(point, number, seed, measures, Optional.ofNullable(failure));
    }
  }

  /** The node has given the job up, because it has lost another that the job needs. */
  public record Loss(String node) {}

  /** The node has given the job up. */
  public record Failure(String cause) {}
}
