package org.flatdevs.parallel.internal.split;

/** For each input of a whole tree's atomic models, its partition and its number there. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record InputDirectory(int[] partitions, int[] localInputs) {}
