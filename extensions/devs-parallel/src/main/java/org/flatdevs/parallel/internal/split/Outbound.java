package org.flatdevs.parallel.internal.split;

import org.flatdevs.internal.engine.Via;
import org.jspecify.annotations.Nullable;

/**
 * The routes that leave a partition, in compressed rows that match its own. Each entry names a port
 * of another partition, which fans the message out from there.
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record Outbound(int[] start, int[] partitions, int[] ports, @Nullable Via[] vias) {}
