package org.flatdevs.cells;

/**
 * All of a tile that a transition may change. Checkpoints store it, so its components and the
 * numbering of slots are promised.
 *
 * @param told the keys of {@link ToldStates}, whose values are {@code toldStates}
 */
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
    Object[] toldStates) {}
