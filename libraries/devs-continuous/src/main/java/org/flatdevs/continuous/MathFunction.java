package org.flatdevs.continuous;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.Stream;
import org.flatdevs.IndexedBag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;

/**
 * The block that applies any formula to the signals on {@code in[0]}, {@code in[1]} and so on. It
 * fits its output to the formula, and sends a new segment before that strays.
 */
@Atomic
public final class MathFunction extends SignalFunction {
  private static final int CLOSE_CHECKS = 64;

  private final transient Formula formula;
  private final double tolerance;
  private final transient Streak fitsOfOneTick = new Streak();

  /**
   * The ticks that the next fit is first tried over. It grows only when a fit has been used to its
   * end.
   */
  private transient double span = 1024;

  private transient long fittedUntil;
  private transient double growth = 1;

  /**
   * Makes a function.
   *
   * @param inputs how many signals it takes
   * @param formula such as {@code in -> StrictMath.sin(in[0])}
   * @param tolerance the largest error of its output
   */
  public MathFunction(int inputs, Formula formula, double tolerance) {
    super(inputs);
    this.formula = requireNonNull(formula, "formula");
    this.tolerance = Parameters.positive("tolerance", tolerance);
  }

  @DeltaExt
  void receive(double elapsed, @InPort IndexedBag<Segment> in) {
    pass(elapsed);
    in.forEachIndexed(this::take);
    respond();
  }

  private double[] inputsAhead(double ticks) {
    double[] values = new double[inputs.length];
    Arrays.setAll(values, i -> inputs[i].value(clock, ticks));
    return values;
  }

  /** That moment may never come, so a failure only shortens the fit. */
  private double valueAhead(double ticks) {
    try {
      return formula.apply(inputsAhead(ticks));
    } catch (RuntimeException outsideItsDomain) {
      return Double.NaN;
    }
  }

  @Override
  void compute() {
    double value = formula.apply(inputsAhead(0));
    if (!Double.isFinite(value)) {
      throw Faults.notFinite(
          "The formula", value, "its inputs are " + Arrays.toString(inputsAhead(0)));
    }
    if (Stream.of(inputs).noneMatch(input -> input.moves)) {
      emit(Segment.of(value));
      return;
    }
    boolean grows = fittedUntil == clock.now && growth > 1;
    span = grows ? Math.min(growth * span, TickClock.RANGE) : span;
    // A formula often lies flat before it does something, so a fit that has grown is checked
    // closely.
    int checks = grows ? CLOSE_CHECKS : 0;
    QuarticFit fit = fitOver(span, checks);
    while (!(fit.error <= tolerance / 2) && span > 1) {
      span = Math.floor(span / 2);
      fit = fitOver(span, checks);
    }
    boolean fits = fit.error <= tolerance / 2;
    if (fitsOfOneTick.isTooLongAfter(!fits)) {
      throw Faults.stepUnderATick("The formula", clock, "Take a larger tolerance");
    }
    growth = fits && fit.error > tolerance / 64 ? 1 : 2;
    fittedUntil = clock.tickWithin(span);
    updateTick = fittedUntil;
    emit(fits ? fit.over(clock.toTime(span)) : Segment.of(value));
  }

  private QuarticFit fitOver(double ticks, int checks) {
    return new QuarticFit(share -> valueAhead(share * ticks), checks);
  }
}
