package org.flatdevs.cells;

import java.util.random.RandomGenerator;
import org.flatdevs.PortableRandom;

/**
 * The random streams of a tile's cells. A cell's n-th number is a hash of the space's key, the
 * cell's id and n. So a stream's whole state is a count, and does not depend on how the space is
 * cut.
 */
final class CellStreams extends PortableRandom {
  long spaceKey;

  /** How many numbers each slot has drawn. It is empty until one has. */
  long[] draws = {};

  private final int slots;
  private int slot;
  private long cellKey;

  CellStreams(int slots) {
    this.slots = slots;
  }

  /** Makes this the stream of one cell. */
  RandomGenerator of(int slot, CellId id) {
    if (draws.length == 0) {
      draws = new long[slots];
    }
    this.slot = slot;
    cellKey = Digest.mix(spaceKey, id.streamKey());
    return this;
  }

  @Override
  public long nextLong() {
    // Two rounds, so that no stream is another one shifted.
    return Digest.mix(cellKey, Digest.mix(0, draws[slot]++));
  }
}
