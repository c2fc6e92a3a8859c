package org.flatdevs.internal.engine;

import java.util.Arrays;

/** When each model last made a transition and is next due, in ticks. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record EventTimes(long[] last, long[] next) {
  /** Every model passive since {@code now}. */
  public static EventTimes passive(int models, long now) {
    EventTimes times = new EventTimes(new long[models], new long[models]);
    Arrays.fill(times.last, now);
    Arrays.fill(times.next, Clock.NEVER);
    return times;
  }
}
