package org.flatdevs.cells;

/**
 * All of a tile that a transition may change. Checkpoints store it, so its components and the
 * numbering of slots are promised.
 *
 * @param told the keys of {@link ToldStates}, whose values are {@code toldStates}
 * @param log is here because a cluster's caller learns what the cells did from their saved tiles
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are copies, and nothing compares them.
record SavedTile(
    boolean hasBegun,
    long tick,
    double advance,
    long runsThisInstant,
    Object[] states,
    Object[] published,
    PendingStates.Saved pending,
    long streamKey,
    long[] draws,
    long[] told,
    Object[] toldStates,
    RoundLog.Saved log) {}
