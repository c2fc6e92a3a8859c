package org.flatdevs;

import java.time.Duration;

/**
 * How well a real-time run has kept time.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface RealTimeReport {
  /**
   * Counts the deadlines that are settled.
   *
   * @return the inputs that have been answered, or whose deadline has passed
   */
  long deadlines();

  /**
   * Counts the deadlines that were missed.
   *
   * @return the inputs that were answered late, or are overdue
   */
  long missedDeadlines();

  /**
   * Gives Glinsky and Wainer's percentage of success.
   *
   * @return the share of the deadlines that were met, from 0 to 100; 100 if there were none
   */
  double successPercentage();

  /**
   * Gives the worst-case response time.
   *
   * @return the longest time from an input to its answer, or to now if that is overdue
   */
  Duration worstResponse();

  /**
   * Gives the usual lateness.
   *
   * @return the median time from when an instant was due to its start, to within 2%
   */
  Duration medianLateness();

  /**
   * Gives the worst lateness.
   *
   * @return the longest time from when an instant was due to its start
   */
  Duration worstLateness();

  /**
   * Counts the input that is still queued.
   *
   * @return how many posted inputs the model has not yet taken
   */
  int waitingInputs();
}
