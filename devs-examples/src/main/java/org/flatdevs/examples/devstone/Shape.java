package org.flatdevs.examples.devstone;

/** The four kinds of DEVStone model. */
public enum Shape {
  LI,
  HI,
  HO,
  HOMOD;

  /** How many atomic models there are. */
  public long atomics(long width, long depth) {
    long aLevel = this == HOMOD ? width - 1 + width * (width - 1) / 2 : width - 1;
    return aLevel * (depth - 1) + 1;
  }

  /** How many internal transitions one event causes. There are as many external ones. */
  public long transitions(long width, long depth) {
    long triangle = width * (width - 1) / 2;
    return switch (this) {
      case LI -> atomics(width, depth);
      case HI, HO -> triangle * (depth - 1) + 1;
      case HOMOD -> {
        long total = 1;
        for (long level = 0; level < depth - 1; level++) {
          long waves = 1 + level * (width - 1);
          total += waves * triangle + (width - 1) * (waves + width - 1);
        }
        yield total;
      }
    };
  }
}
