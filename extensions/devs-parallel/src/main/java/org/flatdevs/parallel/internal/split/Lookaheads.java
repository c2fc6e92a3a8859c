package org.flatdevs.parallel.internal.split;

import java.util.BitSet;
import org.flatdevs.internal.engine.Clock;

/**
 * What one partition can promise the others, in ticks.
 *
 * @param ofModels what each of its models declares
 * @param through the least time from a message entering it to one leaving because of that
 * @param ofExporters the least lookahead among the models that send to other partitions. If it is
 *     above zero, their outputs can be worked out and sent early
 * @param influencers the partitions that can send to this one
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record Lookaheads(long[] ofModels, long through, long ofExporters, BitSet influencers) {
  /** Where no input can change what leaves, the partition can simply run ahead instead. */
  public boolean forecasts() {
    return ofExporters > 0 && through != Clock.NEVER;
  }
}
