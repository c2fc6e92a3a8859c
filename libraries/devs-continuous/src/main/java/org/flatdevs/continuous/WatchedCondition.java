package org.flatdevs.continuous;

/**
 * One condition during a run. Its value is turned so that it always reacts to a rise.
 *
 * <p>It is <em>armed</em> while it has been below zero since it last reacted. To be armed again it
 * must fall clear of rounding, so no crossing counts twice. A reaction comes up to a tick late, and
 * may turn the value back, as a bounce does. If the value then fails to get below zero, the next
 * crossing is too near to find. That is a fault, since the ball would otherwise sink through the
 * floor.
 *
 * <p>A value that starts at zero, comes back to it or is stopped there is armed too, and reacts if
 * it then rises clear of rounding. So bodies that touch cannot pass through each other, and two
 * conditions at one level cannot both miss their turn.
 */
final class WatchedCondition<O> {
  private static final double FIRST_STRETCH = 1024;

  final Definition.Condition<O> definition;
  private final int number;
  private final Trajectories trajectories;
  private final TickClock clock;
  private final Evaluator evaluator;
  private final Dependencies dependencies;
  private final Streak nearReactions = new Streak();

  private boolean isArmed;
  private long armedAt;

  /**
   * The value at which it reacts. It is above zero while it has only touched zero since it last
   * did.
   */
  private double trigger;

  /** The greatest value seen since it last reacted or jumped. */
  private double peak = Double.POSITIVE_INFINITY;

  private long reactedAt = Streak.LONG_AGO;

  /** How far past zero it was when it last reacted, if it got there smoothly; otherwise NaN. */
  private double overshoot = Double.NaN;

  /** While it is not armed, it is watched for leaving this range. */
  private double floor;

  private double ceiling = Double.POSITIVE_INFINITY;
  private long searchedAt;
  private double stretch = FIRST_STRETCH;

  WatchedCondition(
      Definition.Condition<O> definition,
      int number,
      Trajectories trajectories,
      Evaluator evaluator,
      Dependencies dependencies) {
    this.definition = definition;
    this.number = number;
    this.trajectories = trajectories;
    this.evaluator = evaluator;
    this.dependencies = dependencies;
    clock = trajectories.clock;
  }

  private double valueNow() {
    evaluator.begin(number);
    return definition.direction()
        * evaluator.now(definition.expression(), "The condition ", definition.name());
  }

  private double valueAhead(double ticks) {
    return definition.direction() * evaluator.ahead(definition.expression(), ticks);
  }

  private double noiseAhead(double ticks) {
    return evaluator.noise(definition.expression(), dependencies.readBy(number), ticks);
  }

  /** Tells whether it is to react now. */
  boolean hasCrossed(boolean afterAJump) {
    double value = valueNow();
    if (!isArmed) {
      trigger = 0;
      if (afterAJump) {
        ceiling = Double.POSITIVE_INFINITY;
      }
      if (value >= ceiling) {
        throw pileUp();
      }
      if (reactedAt == clock.now) {
        if (afterAJump) {
          followReaction(value);
        }
      } else if (value >= floor && value < peak / 1000) {
        double noise = noiseAhead(0);
        trigger = value <= noise && peak > noise ? Math.nextUp(4 * noise) : 0;
      }
      peak = afterAJump || peak == Double.POSITIVE_INFINITY ? value : Math.max(peak, value);
      isArmed = value < floor || trigger > 0;
      armedAt = clock.now;
      return false;
    }
    if (value < trigger && (afterAJump || !isShortByRounding(value, 0))) {
      trigger = value < -trigger ? 0 : trigger;
      return false;
    }
    if (nearReactions.isTooLongAfter(
        Streak.isNear(clock.now - reactedAt, !afterAJump && clock.now - armedAt <= 2, clock))) {
      throw pileUp();
    }
    isArmed = false;
    peak = value;
    reactedAt = clock.now;
    overshoot = afterAJump ? Double.NaN : value;
    floor = -noiseAhead(0);
    ceiling = Double.POSITIVE_INFINITY;
    return true;
  }

  /**
   * Whether a value that is about to cross is under zero only by rounding. A timer would otherwise
   * be a tick late each time.
   */
  private boolean isShortByRounding(double value, double ticksAhead) {
    return trigger == 0
        && value < 0
        && valueAhead(ticksAhead + 1) > -1000 * value
        && -2 * value <= noiseAhead(ticksAhead);
  }

  private IllegalStateException pileUp() {
    return Faults.pileUp("the condition " + definition.name());
  }

  /**
   * Sees whether a jump at the tick of its reaction has stopped the value at zero, or turned it
   * back.
   */
  private void followReaction(double value) {
    if (value >= floor && value <= overshoot - floor) {
      double noise = noiseAhead(0);
      double heading = heading(value, noise);
      floor = -noise;
      if (heading < 0) {
        ceiling = Math.nextUp(Math.max(0, value) + noise);
      } else if (heading == 0) {
        trigger = Math.nextUp(Math.max(0, value) + 4 * noise);
      }
    }
  }

  /** Which way the equations themselves move the value now, whatever the solver makes of them. */
  private double heading(double value, double noise) {
    Curve[] tangents = trajectories.exact.clone();
    Evaluator exact = new Evaluator(trajectories.variables, trajectories.exact, clock, null);
    for (int variable : dependencies.readBy(number)) {
      Definition.State state = trajectories.states[variable];
      if (state != null) {
        tangents[variable] = new Curve();
        tangents[variable].setLine(
            clock.now,
            trajectories.exact[variable].value(clock, 0),
            exact.ahead(state.derivative(), 0));
      }
    }
    Evaluator along = new Evaluator(trajectories.variables, tangents, clock, null);
    for (double ticks = 1; ticks < 1e10; ticks *= 32) {
      double change = definition.direction() * along.ahead(definition.expression(), ticks) - value;
      if (!(Math.abs(change) <= noise)) {
        return change;
      }
    }
    return 0;
  }

  /**
   * The tick at which it must next be looked at, unless a curve that it reads is replaced by then.
   */
  long nextTick(Integration integration) {
    valueNow();
    if (!evaluator.readMoving) {
      return TickClock.NEVER;
    }
    long limit = (long) TickClock.RANGE;
    for (int variable : dependencies.readBy(number)) {
      limit = Math.min(limit, integration.validUntil(variable));
    }
    if (clock.now > searchedAt) {
      stretch =
          Math.max(2 * (double) (clock.now - searchedAt), Math.max(FIRST_STRETCH, stretch / 2));
      searchedAt = clock.now;
    }
    CrossingSearch search =
        new CrossingSearch(
            this::valueAhead,
            this::noiseAhead,
            isArmed ? Double.NEGATIVE_INFINITY : floor,
            isArmed ? trigger : ceiling);
    long ticks = search.ticksToExit(limit - clock.now, stretch, this::longestStretch);
    if (ticks == TickClock.NEVER) {
      return ticks;
    }
    double before = (double) (ticks - 1);
    return clock.now
        + (isArmed && ticks > 1 && isShortByRounding(valueAhead(before), before)
            ? ticks - 1
            : ticks);
  }

  /** A fit has seven samples, so no two are more than a fortieth of the run so far apart. */
  private double longestStretch(double ticksAhead) {
    return Math.min(
        trajectories.longestStep(),
        Math.max(trajectories.firstStride(), ((double) clock.now + ticksAhead) / 8));
  }
}
