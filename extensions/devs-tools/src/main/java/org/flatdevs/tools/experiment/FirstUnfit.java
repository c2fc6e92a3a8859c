package org.flatdevs.tools.experiment;

import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/** The first value that is missing or infinite. One such value would leave no mean at all. */
final class FirstUnfit {
  private @Nullable String complaint;

  /** Says whether the value is fit. */
  boolean note(double time, double value) {
    if (!Double.isFinite(value) && complaint == null) {
      complaint =
          "the value at time "
              + time
              + " is "
              + (Double.isNaN(value) ? "null or NaN" : value)
              + ".";
    }
    return Double.isFinite(value);
  }

  void requireNone() {
    if (complaint != null) {
      throw new Mistake(complaint);
    }
  }
}
