package org.flatdevs.blocks;

import java.util.random.RandomGenerator;

/**
 * A second random stream within one block, so that its draws do not shift those of the first. It is
 * the generator SplitMix64.
 */
final class SideStream implements RandomGenerator {
  private long state;

  SideStream(long seed) {
    state = seed;
  }

  @Override
  public long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ state >>> 30) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
    return bits ^ bits >>> 31;
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }
}
