package org.flatdevs.examples.callcentre;

import static org.flatdevs.blocks.Distribution.constant;
import static org.flatdevs.blocks.Distribution.exponential;
import static org.flatdevs.blocks.Distribution.exponentialWithRate;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.blocks.Source;
import org.flatdevs.blocks.Station;
import org.flatdevs.blocks.Visit;

/** Callers, and agents with one line of those who wait. Every time is exponential. */
@Coupled
@OutPort("calls")
@Couple(from = "callers.out", to = "desk.in")
@Couple(from = "desk.visits", to = "calls", via = "callOf")
public record CallCentre(Source<Long> callers, Station<Long> desk) {
  /**
   * Makes an empty call centre.
   *
   * @param lines how many callers may wait or talk at once. Agents beyond that number never get a
   *     call
   * @param meanPatience how long callers wait on average before they give up, which may be infinite
   */
  public CallCentre(
      double arrivalRate, double meanHandleTime, int agents, int lines, double meanPatience) {
    this(
        new Source<>(exponentialWithRate(arrivalRate), (number, time, random) -> number),
        new Station<Long>(Math.min(agents, lines), exponential(meanHandleTime))
            .withLineLimit(Math.max(0, lines - agents))
            .withPatience(
                meanPatience == Double.POSITIVE_INFINITY
                    ? constant(meanPatience)
                    : exponential(meanPatience)));
  }

  Call callOf(Visit<Long> visit) {
    return new Call(
        visit.waited(),
        visit.outcome() == Visit.Outcome.TURNED_AWAY,
        visit.outcome() == Visit.Outcome.GAVE_UP);
  }
}
