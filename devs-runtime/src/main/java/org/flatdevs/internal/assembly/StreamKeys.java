package org.flatdevs.internal.assembly;

import static org.flatdevs.internal.engine.RandomStream.GAMMA;
import static org.flatdevs.internal.engine.RandomStream.mix;

/**
 * Folds a seed and a path into the key of a stream, one name or index at a time. A model's key
 * therefore depends on nothing but the seed and the model's own path.
 */
public final class StreamKeys {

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
}
