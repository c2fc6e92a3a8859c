package org.flatdevs.parallel.internal.process;

import java.util.List;
import java.util.Map;

/**
 * What processes send each other and the caller. Between any two of them, signals keep their order.
 */
public sealed interface Signal {
  /** A peer's next time. */
  record Announcement(int from, long next) implements Signal {}

  /** All that a peer sends another in one cycle. */
  record Batch(int from, List<Mail> mail, boolean failed) implements Signal {}

  /** Mail for a cycle that the receiver may not have reached, or may have passed. */
  record Letters(int from, Stamp stamp, List<Mail> mail) implements Signal {}

  /**
   * All that one partition has for another in a window of time. Its later mail will not be for a
   * cycle before the {@code promise}. With no mail, it is a null message.
   */
  record Window(int from, MailBatch mail, Stamp promise) implements Signal {}

  /** An anti-message, for all of the sender's letters from this cycle on. */
  record Cancellation(int from, Stamp stamp) implements Signal {}

  /** From the caller: every cycle before this one has run and has been reported. It is the GVT. */
  record Floor(Stamp stamp) implements Signal {}

  /**
   * From the caller: start no cycle until a {@link Limit} comes, and answer with {@link Reached}.
   */
  record Halt() implements Signal {}

  /** From the caller: the last cycle to run. */
  record Limit(Stamp stamp) implements Signal {}

  /** From the caller: undo what is after this cycle, and answer with {@link Finished}. */
  record Finish(Stamp through) implements Signal {}

  /** A signal that was sent to a partition and may give it work in some cycle. */
  record Posting(int to, Stamp stamp) {}

  /**
   * To the caller: what has happened since the last of these.
   *
   * @param undoneFrom work that was reported earlier is void from this cycle on
   * @param earliest the first cycle that the sender may still run, unless more mail comes
   * @param received how many postings it has had from each partition in all
   */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
  record Progress(
      int from,
      Stamp undoneFrom,
      CycleResults.Packed work,
      Stamp earliest,
      List<Posting> posted,
      long[] received)
      implements Signal {}

  /** To the caller: the last cycle that cannot be undone. */
  record Reached(Stamp stamp) implements Signal {}

  record Finished(int from, long next, Map<String, Long> counts) implements Signal {}
}
