package org.flatdevs;

import java.time.Duration;
import java.util.Locale;

/** The report of a real-time run at one moment. */
record TimingReport(
    long deadlines,
    long missedDeadlines,
    Duration worstResponse,
    Duration medianLateness,
    Duration worstLateness,
    int waitingInputs)
    implements RealTimeReport {
  @Override
  public double successPercentage() {
    return deadlines == 0 ? 100 : 100.0 * (deadlines - missedDeadlines) / deadlines;
  }

  @Override
  public String toString() {
    String lateness =
        String.format(
            Locale.ROOT,
            "Lateness: median %.3f ms, worst %.3f ms.",
            medianLateness.toNanos() / 1e6,
            worstLateness.toNanos() / 1e6);
    return lateness
        + (deadlines == 0
            ? ""
            : String.format(
                Locale.ROOT,
                " Deadlines: %.1f%% of %,d met, worst response %.3f ms.",
                successPercentage(),
                deadlines,
                worstResponse.toNanos() / 1e6))
        + (waitingInputs == 0 ? "" : " Inputs not yet taken: " + waitingInputs + ".");
  }
}
