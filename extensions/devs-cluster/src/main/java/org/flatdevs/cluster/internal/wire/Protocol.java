package org.flatdevs.cluster.internal.wire;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.kernel.Times;
import org.flatdevs.parallel.internal.process.Orders;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.tools.experiment.Replication;
import org.jspecify.annotations.Nullable;

/** The messages of a job, which is one simulation or one experiment. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public final class Protocol {
  private Protocol() {}

  public record Envelope(long job, Object body) {}

  /** Requests to a node that carry nothing. */
  public enum Request {
    /** Answered by a {@link Greeting}. */
    HELLO,
    /** Every model has been sent. Answered by {@link #DONE}. */
    ASSEMBLE,
    /** Answered by {@link States}, which are empty once all that changed has been fetched. */
    FETCH,
    /** Answered by the partition's times. */
    TIMES,
    END,
    DONE
  }

  /** A node's release, and the SHA-256 of each class that it was started with. */
  public record Greeting(String release, Map<String, String> classes) {}

  /**
   * All of a partition but its models.
   *
   * @param adapters the root's, and then those whose types are numbered first
   * @param atomicClasses those that come hollow inside its coupled models
   * @param members the address of each partition, and then the caller's
   */
  public record Share(
      List<String> adapters,
      List<String> atomicClasses,
      double resolution,
      Part part,
      @Nullable Lookaheads lookaheads,
      Times times,
      List<String> paths,
      List<String> members) {}

  /** Some models of a partition, on their way to their node or back. */
  public record States(int[] models, List<byte[]> bytes) {
    private static final int BYTES = 1 << 20;

    /** Takes about a megabyte of models out of a set, so that neither side holds many twice. */
    public static States take(BitSet models, IntFunction<byte[]> writer) {
      IntList taken = new IntList();
      List<byte[]> bytes = new ArrayList<>();
      for (int model = models.nextSetBit(0), size = 0;
          model >= 0 && size < BYTES;
          model = models.nextSetBit(model)) {
        models.clear(model);
        taken.add(model);
        bytes.add(writer.apply(model));
        size += Math.min(BYTES, bytes.get(bytes.size() - 1).length);
      }
      return new States(taken.toArray(), bytes);
    }
  }

  public record Start(int run, Orders orders) {}

  /**
   * A signal with the run that it belongs to, since one can outlast its run or overtake the next
   * {@link Start}.
   */
  public record Signalled(int run, Signal signal) {}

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

  /** The node has given the job up. */
  public record Failure(String cause) {}
}
