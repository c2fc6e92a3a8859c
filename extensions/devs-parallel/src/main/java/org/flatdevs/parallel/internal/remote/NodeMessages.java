package org.flatdevs.parallel.internal.remote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flatdevs.TransitionKind;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.IndexTables;
import org.flatdevs.internal.engine.IndexedRoutes;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.PartMap;
import org.flatdevs.internal.engine.Routes;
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
                      Object[].class,
                      Stamp.class,
                      Mail.class,
                      Counts.class,
                      RunParameters.class,
                      Algorithm.class,
                      TransitionKind.class,
                      Part.class,
                      Routes.class,
                      IndexedRoutes.class,
                      PartMap.class,
                      IndexTables.class,
                      Outbound.class,
                      Lookaheads.class,
                      EventTimes.class,
                      Via.class,
                      FaultText.class,
                      byte[].class,
                      long[].class))
              .toList());

  private NodeMessages() {}

  /** The messages that carry nothing. */
  enum Request {
    /** Every model has been sent. Answered by {@link #DONE}. */
    ASSEMBLE,
    /** Answered by {@link States}, which are empty once all that changed has been fetched. */
    FETCH,
    /** Answered by the partition's times. */
    TIMES,
    DONE
  }

  /**
   * All of a partition but its models.
   *
   * @param adapters the root's, and then those whose types are numbered first
   * @param caller the caller's number
   */
  record Share(
      List<String> adapters,
      double resolution,
      Part part,
      @Nullable Lookaheads lookaheads,
      EventTimes times,
      List<String> paths,
      int caller) {}

  /** Some models of a partition, on their way to their node or back. */
  record States(int[] models, List<byte[]> bytes) {
    private static final int BYTES = 1 << 20;

    /** Takes about a megabyte of models out of a set, so that neither side holds many twice. */
    static States take(BitSet models, IntFunction<byte[]> writer) {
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

  record Start(int run, RunParameters parameters) {}

  /**
   * A signal with the run that it belongs to, since one can outlast its run or overtake the next
   * {@link Start}.
   */
  record Signalled(int run, Signal signal) {}
}
