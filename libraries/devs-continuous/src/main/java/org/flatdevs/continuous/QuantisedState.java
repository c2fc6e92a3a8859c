package org.flatdevs.continuous;

/**
 * One state under a quantised-state method. Its exact curve x is the integral of its derivative.
 * The derivatives see a curve q of one degree less, which is replaced when the two are a quantum
 * apart.
 */
final class QuantisedState {

  final Definition.State definition;
  final int index;
  final Curve x;
  final Curve q;
  double quantum;

  /** A tick at which q is to be replaced even if x is still near it. */
  long replaceBy = TickClock.NEVER;

  /** Whether q is also to be replaced when x comes to it. */
  boolean endsOnMeeting;

  /** How the derivative answers a change of q by way of other models, as far as that is known. */
  double feedback;

  /** About how many ticks the derivative's polynomial has lately been needed for. */
  double span;

  long fittedAt;

  /** The end of its fit, if that is as long as a fit may be and not as long as it would hold. */
  long quietUntil = TickClock.NEVER;

  /** Whether its next event replaces q. Otherwise it only fits the derivative anew. */
  boolean stepsNext;

  long steppedAt = -1;
  int stepsThisTick;
  final Streak fitsOfOneTick = new Streak();

  QuantisedState(Definition.State definition, Trajectories trajectories) {
    this.definition = definition;
    index = definition.variable().index;
    x = trajectories.exact[index];
    q = trajectories.seen[index];
  }

  /** The ticks until q must be replaced. The origin of x is now. */
  double ticksToStep(TickClock clock) {
    double s = q.elapsed(clock, 0);
    double gap = x.c0 - q.valueAfter(s);
    double drift = x.c1 - q.slopeAfter(s);
    double ticks = clock.toTicks(Polynomials.firstExit(quantum, gap, drift, x.c2 - q.c2, x.c3, 0));
    if (endsOnMeeting) {
      double meeting = clock.toTicks(-gap / drift);
      ticks = meeting >= 1 ? Math.min(ticks, meeting) : ticks;
    }
    return replaceBy == TickClock.NEVER ? ticks : Math.min(ticks, (double) (replaceBy - clock.now));
  }
}
