package org.flatdevs.continuous;

import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/**
 * The method of Dormand and Prince. Each step is worked out at its start, and its dense output
 * becomes the states' curves. A jump in the middle of one drops the rest of it, and starts another
 * from that very tick.
 */
final class DormandPrinceIntegration implements Integration {

  /** Steps grow slowly, so that one in a quiet stretch is short beside that stretch. */
  private static final double GROWTH = 1.5;

  /**
   * Steps whose errors stay under this share of the tolerance may be blind, and get more samples.
   */
  private static final double SLACK = 0.01;

  private static final int CLOSE_CHECKS = 24;

  /** How many tolerances the slope at such a sample may be off by, over the whole step. */
  private static final double WIDEST_DEFECT = 5;

  private final Trajectories trajectories;
  private final TickClock clock;
  private final Definition.State[] states;
  private final Evaluator evaluator;

  /** The length of the present step, and of the one to try after it, in ticks. */
  private double length;

  private double nextLength;
  private long end = TickClock.NEVER;
  private long steps;

  /** How many steps in a row have had next to no error, up to two. */
  private int slackSteps;

  DormandPrinceIntegration(Trajectories trajectories) {
    this.trajectories = trajectories;
    clock = trajectories.clock;
    states =
        Stream.of(trajectories.states).filter(Objects::nonNull).toArray(Definition.State[]::new);
    evaluator = new Evaluator(trajectories.variables, trajectories.seen, clock, null);
  }

  @Override
  public void start() {
    plan(trajectories.firstStride());
  }

  @Override
  public long dueTick() {
    return end;
  }

  @Override
  public void step() {
    if (end == clock.now) {
      plan(nextLength);
    }
  }

  @Override
  public void restart(IndexSet jumped) {
    plan(length);
  }

  private void plan(double wanted) {
    double[] values = new double[states.length];
    double[] tolerances = new double[states.length];
    for (int i = 0; i < states.length; i++) {
      int index = states[i].variable().index;
      values[i] = trajectories.exact[index].value(clock, 0);
      tolerances[i] = states[i].quantumAt(values[i], trajectories.solver);
      trajectories.exact[index].setLine(clock.now, values[i], 0);
      trajectories.seen[index].c0 = values[i];
      trajectories.changed.add(index);
    }
    evaluator.begin(0);
    double[] slopes = new double[states.length];
    boolean isAtRest = true;
    for (int i = 0; i < states.length; i++) {
      slopes[i] = evaluator.derivativeNow(states[i]);
      isAtRest &= slopes[i] == 0;
    }
    if (isAtRest && !evaluator.readMoving) {
      length = trajectories.firstStride();
      end = TickClock.NEVER;
      return;
    }
    Segment[] segments = tryUntilOnePasses(wanted, values, slopes, tolerances);
    for (int i = 0; i < states.length; i++) {
      trajectories.exact[states[i].variable().index].set(clock.now, segments[i]);
    }
    end = clock.tickWithin(length);
    steps++;
  }

  private Segment[] tryUntilOnePasses(
      double wanted, double[] values, double[] slopes, double[] tolerances) {
    length = Math.min(Math.min(wanted, TickClock.RANGE), trajectories.longestStep());
    while (true) {
      length = Math.max(1, Math.floor(length));
      DormandPrinceStep step = new DormandPrinceStep(clock.toTime(length), tolerances);
      step.take(new Derivatives(slopes), values);
      double factor =
          Double.isNaN(step.error) ? 0.2 : Math.max(0.2, 0.9 * StrictMath.pow(step.error, -0.2));
      if (step.error <= 1) {
        Segment[] segments = step.segments();
        int looks =
            Math.max(
                step.error < SLACK && slackSteps >= 2 ? CLOSE_CHECKS : 2,
                trajectories.looksWithin(length));
        if (length == 1 || holdBetweenStages(segments, looks, tolerances)) {
          nextLength = length * Math.min(factor, GROWTH) + 0.5;
          slackSteps = step.error < SLACK ? Math.min(2, slackSteps + 1) : 0;
          return segments;
        }
        factor = 0.2;
      } else if (length == 1) {
        throw cannotStep(values, slopes, tolerances);
      }
      length *= factor;
    }
  }

  /**
   * The error of a step is judged from six samples, which may all miss a pulse, and make too little
   * of a jump. This takes more.
   */
  private boolean holdBetweenStages(Segment[] segments, int looks, double[] tolerances) {
    Curve curve = new Curve();
    for (int look = 0; look < looks; look++) {
      double ticks = length * (look + 0.5) / looks;
      double elapsed = clock.toTime(ticks);
      double duration = clock.toTime(length);
      for (int i = 0; i < states.length; i++) {
        trajectories.seen[states[i].variable().index].c0 = segments[i].valueAfter(elapsed);
      }
      double squares = 0;
      for (int i = 0; i < states.length; i++) {
        curve.set(0, segments[i]);
        double defect = evaluator.ahead(states[i].derivative(), ticks) - curve.slopeAfter(elapsed);
        double rounding = 1e-13 * Math.abs(curve.valueAfter(duration));
        double share = defect * duration / (tolerances[i] + rounding);
        squares += share * share;
      }
      // Hipparchus too takes the root of the mean square over the states.
      if (!(Math.sqrt(squares / states.length) <= WIDEST_DEFECT)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Blames a derivative that is not finite a tick from now, or else the state that moves fastest.
   */
  private IllegalStateException cannotStep(double[] values, double[] slopes, double[] tolerances) {
    int fastest = 0;
    for (int i = 0; i < states.length; i++) {
      trajectories.seen[states[i].variable().index].c0 = values[i] + slopes[i] * clock.resolution;
      fastest =
          Math.abs(slopes[i]) / tolerances[i] > Math.abs(slopes[fastest]) / tolerances[fastest]
              ? i
              : fastest;
    }
    for (Definition.State state : states) {
      double slope = evaluator.ahead(state.derivative(), 1);
      if (!Double.isFinite(slope)) {
        return Faults.notFinite(
            "Within the next tick, the derivative of " + state.variable(), slope, "");
      }
    }
    return Faults.stepUnderATick(states[fastest].variable(), values[fastest], clock);
  }

  /** The equations as Hipparchus takes them, in the time since the start of the step. */
  private final class Derivatives implements OrdinaryDifferentialEquation {
    private final double[] firstSlopes;

    Derivatives(double[] firstSlopes) {
      this.firstSlopes = firstSlopes;
    }

    @Override
    public int getDimension() {
      return states.length;
    }

    @Override
    public double[] computeDerivatives(double elapsed, double[] values) {
      if (elapsed == 0) {
        return firstSlopes;
      }
      for (int i = 0; i < states.length; i++) {
        trajectories.seen[states[i].variable().index].c0 = values[i];
      }
      double ticks = clock.toTicks(elapsed);
      double[] slopes = new double[states.length];
      for (int i = 0; i < states.length; i++) {
        slopes[i] = evaluator.ahead(states[i].derivative(), ticks);
      }
      return slopes;
    }
  }

  @Override
  public long validUntil(int variable) {
    return trajectories.states[variable] == null ? TickClock.NEVER : end;
  }

  @Override
  public long steps() {
    return steps;
  }
}
