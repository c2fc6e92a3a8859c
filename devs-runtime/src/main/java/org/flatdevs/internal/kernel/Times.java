package org.flatdevs.internal.kernel;

import java.util.Arrays;
import org.flatdevs.internal.assembly.Roster;

/** When each model last made a transition and is next due, in ticks. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record Times(long[] last, long[] next) {
  /** Every model passive since {@code now}. */
  public static Times passive(int models, long now) {
    Times times = new Times(new long[models], new long[models]);
    Arrays.fill(times.last, now);
    Arrays.fill(times.next, Clock.NEVER);
    return times;
  }

  /** The times that a run starts with, for a kernel that hands the models out to others. */
  public static Times initial(Setup setup, Counts counts) {
    if (setup.resumed() != null) {
      return setup.resumed();
    }
    Roster roster = setup.tree().roster();
    TimeAdvances advances =
        new TimeAdvances(roster, setup.timing(), new Faults(roster, setup.clock()));
    Times times = passive(roster.size(), setup.start());
    for (int model = 0; model < roster.size(); model++) {
      if (roster.type(model).isAtomic()) {
        times.last[model] = advances.initialLast(model, setup.start());
        times.next[model] = advances.initialNext(model, setup.start(), times.last[model]);
      }
    }
    counts.roundedToZero += advances.roundedToZero;
    return times;
  }
}
