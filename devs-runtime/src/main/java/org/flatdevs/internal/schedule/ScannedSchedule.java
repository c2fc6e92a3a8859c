package org.flatdevs.internal.schedule;

import java.util.Arrays;
import org.flatdevs.internal.engine.Clock;

/**
 * The schedule of a few models, which looks at them all. Who is next cannot be predicted, so it has
 * no branch on a time.
 */
final class ScannedSchedule implements Schedule {
  static final int MOST_MODELS = 32;

  /** Times are read this many at once. */
  private static final int BLOCK = 4;

  private final long[] times;

  ScannedSchedule(int models) {
    times = new long[Math.max(2, (models + BLOCK - 1) / BLOCK) * BLOCK];
    Arrays.fill(times, Clock.NEVER);
  }

  @Override
  public long next() {
    long earliest = earlier(earliestFrom(0), earliestFrom(BLOCK));
    for (int first = 2 * BLOCK; first < times.length; first += BLOCK) {
      earliest = earlier(earliest, earliestFrom(first));
    }
    return earliest;
  }

  private long earliestFrom(int first) {
    return earlier(
        earlier(times[first], times[first + 1]), earlier(times[first + 2], times[first + 3]));
  }

  private static long earlier(long one, long other) {
    long difference = one - other;
    return other + (difference & difference >> 63);
  }

  @Override
  public void takeAll(long time, Due due) {
    long models = dueAt(time);
    remove(0, models);
    due.addFiring(0, models);
  }

  @Override
  public int takeOnly(long time) {
    long models = dueAt(time);
    if (Long.bitCount(models) > 1) {
      return SEVERAL;
    }
    times[Long.numberOfTrailingZeros(models)] = Clock.NEVER;
    return Long.numberOfTrailingZeros(models);
  }

  private long dueAt(long time) {
    long models = dueFrom(0, time) | dueFrom(BLOCK, time) << BLOCK;
    for (int first = 2 * BLOCK; first < times.length; first += BLOCK) {
      models |= dueFrom(first, time) << first;
    }
    return models;
  }

  private long dueFrom(int first, long time) {
    return isDue(first, time)
        | isDue(first + 1, time) << 1
        | isDue(first + 2, time) << 2
        | isDue(first + 3, time) << 3;
  }

  /** Gives 1 or 0, for a time that is the earliest. */
  private long isDue(int model, long time) {
    return (times[model] - time - 1) >>> 63;
  }

  @Override
  public long timeOf(int model) {
    return times[model];
  }

  @Override
  public void set(int model, long time) {
    // Input often leaves a time as it was. Under this branch the next cycle need not wait for it.
    if (times[model] != time) {
      times[model] = time;
    }
  }

  @Override
  public void remove(int word, long models) {
    for (long left = models; left != 0; left &= left - 1) {
      times[Long.numberOfTrailingZeros(left)] = Clock.NEVER;
    }
  }
}
