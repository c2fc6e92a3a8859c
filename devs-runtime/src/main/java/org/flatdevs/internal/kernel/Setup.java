package org.flatdevs.internal.kernel;

import org.flatdevs.Settings;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.assembly.Tree;
import org.jspecify.annotations.Nullable;

/**
 * All that a kernel starts from.
 *
 * @param start the tick at which the run starts
 * @param resumed the times to go on from, if the run has gone back to a snapshot
 */
public record Setup(
    Tree tree,
    Dispatch dispatch,
    Settings settings,
    Clock clock,
    long start,
    @Nullable Times resumed,
    RoundingMonitor roundings) {
  public Setup(
      Tree tree,
      Dispatch dispatch,
      Settings settings,
      Clock clock,
      long start,
      @Nullable Times resumed) {
    this(
        tree,
        dispatch,
        settings,
        clock,
        start,
        resumed,
        new RoundingMonitor(tree.roster(), clock, settings));
  }

  public Timing timing() {

    return new Timing(clock, start, resumed, roundings);
  }
}
