package org.flatdevs.state.internal.checkpoint;

import org.flatdevs.internal.engine.Clock;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;

/** How a checkpoint holds one atomic model's last and next times. */
final class StoredTimes {
  // What stands for a next time that is no tick. Any other is its distance from now, plus
  // FIRST_TICK.
  private static final int PASSIVE = 0;
  private static final int BEYOND = 1;
  private static final int FIRST_TICK = 2;

  private StoredTimes() {}

  static void write(long last, long next, long now, ByteWriter out) {
    out.whole(last);
    out.count(
        next == Clock.NEVER ? PASSIVE : next == Clock.BEYOND ? BEYOND : next - now + FIRST_TICK);
  }

  static long readLast(long now, ByteReader in) {
    long last = in.whole();
    ByteReader.require(last <= now && last >= -Clock.LAST, "a model's time is out of range");
    return last;
  }

  static long readNext(long now, ByteReader in) {
    long next = in.count();
    ByteReader.require(
        next >= 0 && next - FIRST_TICK <= Clock.LAST - now, "a model's time is out of range");
    return next == PASSIVE ? Clock.NEVER : next == BEYOND ? Clock.BEYOND : next - FIRST_TICK + now;
  }
}
