package org.flatdevs.internal.random;

/**
 * Folds a seed and a path into the key of a stream, one name or index at a time. A model's key
 * therefore depends on nothing but the seed and the model's own path.
 */
public final class StreamKeys {
  /** The increment of SplitMix64: 2^64 divided by the golden ratio. */
  static final long GAMMA = 0x9e3779b97f4a7c15L;

  private StreamKeys() {}

  public static long root(long seed) {
    return mix(seed + GAMMA);
  }

  public static long component(long parent, String name) {
    long key = parent;
    for (int i = 0; i < name.length(); i++) {
      key = mix(key ^ name.charAt(i));
    }
    return mix(key + GAMMA);
  }

  public static long element(long list, int index) {
    return mix(list - (index + 1L) * GAMMA);
  }

  /** The output function of SplitMix64. */
  static long mix(long value) {
    long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
