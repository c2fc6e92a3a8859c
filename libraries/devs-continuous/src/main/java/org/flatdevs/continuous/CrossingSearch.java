package org.flatdevs.continuous;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the first tick at which a function leaves a range.
 *
 * <p>Looking only at the ends of a step would miss a function that leaves and comes back. So the
 * way ahead is cut into stretches on which a quartic fits the function, and the function is tried
 * at each turn of that quartic. Between two turns it can leave only once, and halving finds the
 * tick.
 */
final class CrossingSearch {
  /** The fit must be this good, as a share of how far the function moves. */
  private static final double TOLERANCE = 1e-4;

  /** After so many stretches the search gives up, and asks to go on from where it has come to. */
  private static final int MOST_STRETCHES = 400;

  /**
   * A function that has failed to fit this often is rough, and need then only keep well clear of
   * the range's ends.
   */
  private static final int ROUGH = 8;

  private static final long TRIED_ONE_BY_ONE = 4;

  private final DoubleUnaryOperator function;
  private final DoubleUnaryOperator noise;
  private final double low;
  private final double high;

  /**
   * The range holds its low end but not its high one.
   *
   * @param function takes a number of ticks from now
   * @param noise gives how much of its value there may be only rounding
   */
  CrossingSearch(DoubleUnaryOperator function, DoubleUnaryOperator noise, double low, double high) {
    this.function = function;
    this.noise = noise;
    this.low = low;
    this.high = high;
  }

  /**
   * Gives the ticks until the function must next be looked at, or {@code NEVER} if it stays in the
   * range up to a limit. It is in the range now.
   *
   * @param longestStretch gives the most for a stretch that starts so many ticks from now
   */
  long ticksToExit(long limit, double firstStretch, DoubleUnaryOperator longestStretch) {
    long from = 0;
    double stretch = firstStretch;
    int failures = 0;
    for (int stretches = 0; from < limit; stretches++) {
      if (stretches >= MOST_STRETCHES && from > 0) {
        return from;
      }
      long start = from;
      long length =
          (long)
              Math.min(
                  (double) (limit - from),
                  Math.min(stretch, longestStretch.applyAsDouble((double) from)));
      if (length <= TRIED_ONE_BY_ONE) {
        failures = stretch <= TRIED_ONE_BY_ONE ? ROUGH : failures;
        while (from < start + length) {
          if (!isInside(++from)) {
            return from;
          }
        }
        stretch = 4 * TRIED_ONE_BY_ONE;
        continue;
      }
      QuarticFit fit =
          new QuarticFit(
              share -> function.applyAsDouble((double) start + share * (double) length), 0);
      double clearance =
          Math.min(fit.coefficients[0] - low, high - fit.coefficients[0]) - fit.reach();
      boolean isClear = clearance > 16 * fit.error;
      if (!(fit.error <= TOLERANCE * fit.reach()
          || (isClear && failures >= ROUGH)
          || fit.error <= 16 * noise.applyAsDouble((double) (start + length)))) {
        failures += from > 0 ? 1 : 0;
        stretch = (double) length / 4;
        continue;
      }
      long exit =
          exitWithin(
              start, length, isClear ? new double[0] : Polynomials.turns(fit.coefficients, 1));
      if (exit != TickClock.NEVER) {
        return exit;
      }
      from += length;
      stretch = 2 * (double) length;
    }
    return TickClock.NEVER;
  }

  private long exitWithin(long start, long length, double[] turns) {
    long inside = start;
    for (int i = 0; i <= turns.length; i++) {
      long tried =
          start
              + (i < turns.length
                  ? Math.min(length, Math.round(turns[i] * (double) length))
                  : length);
      if (!isInside(tried)) {
        return firstOutside(inside, tried);
      }
      inside = tried;
    }
    return TickClock.NEVER;
  }

  private long firstOutside(long lastKnownInside, long firstKnownOutside) {
    long inside = lastKnownInside;
    long outside = firstKnownOutside;
    while (outside - inside > 1) {
      long middle = inside + (outside - inside) / 2;
      if (isInside(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  private boolean isInside(long ticks) {
    double value = function.applyAsDouble((double) ticks);
    return value >= low && value < high;
  }
}
