package org.flatdevs.parallel.internal.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.TransitionKind;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.IndexTables;
import org.flatdevs.internal.engine.IndexedRoutes;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.PartMap;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Unbuilt;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.CycleResult;
import org.flatdevs.parallel.internal.process.CycleResults;
import org.flatdevs.parallel.internal.process.Mail;
import org.flatdevs.parallel.internal.process.MailBatch;
import org.flatdevs.parallel.internal.process.RunParameters;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.process.Stamp;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.flatdevs.parallel.internal.split.Outbound;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.parallel.internal.split.PartReach;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.flatdevs.state.internal.format.ImageFormat;
import org.jspecify.annotations.Nullable;

/**
 * What a caller and its nodes send each other, besides a {@link Command} and its reply. A
 * modeller's objects are bytes by then.
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
final class NodeMessages {
  static final ImageFormat FORMAT =
      ImageFormat.ofListed(
          Stream.concat(
                  Stream.of(
                          Signal.class,
                          Command.class,
                          CycleResult.class,
                          NodeMessages.class,
                          FaultText.class)
                      .flatMap(outer -> Stream.of(outer.getDeclaredClasses()))
                      .sorted(Comparator.comparing(Class::getName)),
                  Stream.of(
                      CycleResult.class,
                      CycleResults.Packed.class,
                      MailBatch.class,
                      Stamp.class,
                      Mail.class,
                      Counts.class,
                      RunParameters.class,
                      Algorithm.class,
                      TransitionKind.class,
                      Part.class,
                      PartReach.class,
                      PartFiles.class,
                      PartFiles.Part.class,
                      Unbuilt.class,
                      Routes.class,
                      IndexedRoutes.class,
                      PartMap.class,
                      IndexTables.class,
                      Outbound.class,
                      Lookaheads.class,
                      EventTimes.class,
                      Via.class,
                      FaultText.class,
                      Object[].class,
                      byte[].class,
                      long[].class))
              .toList());

  /** About how much of a long answer goes at once, so that neither side holds it all twice. */
  static final int BATCH_BYTES = 1 << 20;

  private NodeMessages() {}

  static AssemblyException refusalOfPopulations(String holder) {
    return new AssemblyException(
        "A cluster cannot run deferred components together with a Population, and "
            + holder
            + " has one. Use plain components, or a local engine.");
  }

  /** The messages that carry nothing. */
  enum Request {
    /** Answered by {@link States}, which are empty once all that changed has been fetched. */
    FETCH,
    /** Answered by the partition's times. */
    TIMES,
    /** Answered by {@link Components}, which are empty once all have been told. */
    COMPONENTS,
    DONE
  }

  /**
   * What every node is told first.
   *
   * @param adapters the root's, and then those whose types are numbered first
   * @param partitions how many there are, which is also the caller's number
   */
  record Basics(List<String> adapters, double resolution, int partition, int partitions) {}

  /** All of a partition but its models, from a caller that has divided the routes. */
  record Share(
      Basics basics,
      Part part,
      @Nullable Lookaheads lookaheads,
      EventTimes times,
      List<String> paths) {}

  /**
   * Has a node build its deferred components.
   *
   * @param rootFactory the words that make the root. If there are none, the {@code factories} of
   *     the node's own components come instead
   */
  record OuterTree(
      Basics basics,
      int[] shape,
      int[] assignment,
      List<Unbuilt> own,
      List<String> rootFactory,
      byte[] factories) {}

  /**
   * A deferred component that has been built.
   *
   * @param model its number in the outer tree
   * @param hash that of its shape with all its links
   * @param translators its coupled models with a Z function on the way out, which observers need
   */
  record Component(int model, int[] shape, int hash, States translators) {}

  record Components(List<Component> some) {}

  /** The number in the whole tree of each model of the outer one. */
  record Numbering(int[] ids) {}

  /** Some models, or something about each, on the way to a node or back. */
  record States(int[] models, List<byte[]> bytes) {
    /** Takes a batch of models out of a set. */
    static States take(BitSet models, IntFunction<byte[]> writer) {
      IntList taken = new IntList();
      List<byte[]> bytes = new ArrayList<>();
      for (int model = models.nextSetBit(0), size = 0;
          model >= 0 && size < BATCH_BYTES;
          model = models.nextSetBit(model)) {
        models.clear(model);
        taken.add(model);
        bytes.add(writer.apply(model));
        size += Math.min(BATCH_BYTES, bytes.get(bytes.size() - 1).length);
      }
      return new States(taken.toArray(), bytes);
    }
  }

  /**
   * Every model has been sent.
   *
   * @param first the tick at which the simulation was made, for the start hooks
   * @param tick the one at which this kernel starts
   */
  record Assemble(Algorithm algorithm, long first, long tick, @Nullable PartFiles from) {}

  /**
   * Answers {@link Assemble}. All but {@code next} is only for a caller that has not divided the
   * routes.
   */
  record Ready(
      long next,
      int[] ids,
      PartReach reach,
      long cutRoutes,
      long roundedToZero,
      List<CycleResult.Rounding> roundings) {}

  record Influencers(BitSet partitions) {}

  record Start(int run, RunParameters parameters) {}

  /**
   * A signal with the run that it belongs to, since one can outlast its run or overtake the next
   * {@link Start}.
   */
  record Signalled(int run, Signal signal) {}

  /** Answered by the {@link PartFiles.Part} that was written. */
  record Save(String folder, String name, long tick) {}

  /** Asks for a copy of a model in a deferred component, with all the models in it. */
  record Copy(int model) {}

  /** Asks a question of a model, and if that is atomic, of the next ones up to a count. */
  record Ask(int model, int count, String question, double time) {}

  /** Asks for the links of a coupled model, and of a batch of the next ones. */
  record Links(int model) {}

  /** Runs the stop hooks of the deferred components. */
  record Stop(long tick, double time) {}

  /** A request has failed, and the node goes on. */
  record Refusal(Cause cause, String message) {
    RuntimeException toException(String node) {
      return switch (cause) {
        case MODEL -> new AssemblyException(message);
        case STATE -> new IllegalArgumentException(message);
        case FILE ->
            new UncheckedIOException(
                message
                    + " That was on the node "
                    + node
                    + ". Every node needs that folder under the same path.",
                new IOException(message));
      };
    }
  }

  enum Cause {
    MODEL,
    STATE,
    FILE
  }
}
