package org.flatdevs.internal.kernel;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Converts between model time and whole ticks. A tick is {@code units / ticks} long, kept as a
 * fraction so that 300,000,000 ticks of 1e-9 read as exactly the {@code double} 0.3.
 */
public final class Clock {
  /** The next time of a passive model. */
  public static final long NEVER = Long.MAX_VALUE;

  /** The next time of a model whose event lies past the clock's range. */
  public static final long BEYOND = NEVER - 1;

  /** The last time that the clock can read. */
  public static final long LAST = BEYOND - 1;

  /** Below this many ticks, each has a {@code double} of its own that converts back to it. */
  private static final long EXACT = 1L << 50;

  /** More ticks than the rounding of a conversion can move a time. */
  private static final long SLACK = 1 << 13;

  private final double resolution;
  private final double ticks;
  private final double units;

  public Clock(double resolution) {
    this.resolution = resolution;
    double whole = Math.rint(1 / resolution);
    if (1 / whole == resolution) {
      ticks = whole;
      units = 1;
    } else {
      BigDecimal decimal = BigDecimal.valueOf(resolution).stripTrailingZeros();
      int scale = Math.max(0, decimal.scale());
      ticks = BigDecimal.ONE.scaleByPowerOfTen(scale).doubleValue();
      units = decimal.scaleByPowerOfTen(scale).doubleValue();
    }
  }

  public double resolution() {
    return resolution;
  }

  public double toTime(long tick) {
    return units == 1 ? tick / ticks : tick * units / ticks;
  }

  public BigDecimal toExactTime(long tick) {
    return BigDecimal.valueOf(tick)
        .multiply(BigDecimal.valueOf(units))
        .divide(BigDecimal.valueOf(ticks), MathContext.DECIMAL128)
        .stripTrailingZeros();
  }

  /** Like {@link #toTime}, but also for {@link #NEVER} and {@link #BEYOND}. */
  public double toNextTime(long tick) {
    if (tick == NEVER) {
      return Double.POSITIVE_INFINITY;
    }
    return tick == BEYOND ? toTime(LAST) * (1 + 1e-15) : toTime(tick);
  }

  /** How many ticks make a unit of time, or NaN if that is not a whole number. */
  public double wholeTicksAUnit() {
    return units == 1 ? ticks : Double.NaN;
  }

  /** A time in ticks, before rounding. */
  private double scale(double time) {
    return units == 1 ? time * ticks : time * ticks / units;
  }

  /** The nearest tick, or {@link #BEYOND}. */
  public long nearest(double time) {
    return time > toTime(LAST) ? BEYOND : Math.min(Math.round(scale(time)), LAST);
  }

  /** The last tick of an instant. Late in the range, many ticks read as one {@code double}. */
  public long lastTickOf(double time) {
    long tick = nearest(time);
    if (tick >= EXACT && tick != BEYOND) {
      for (long stride = SLACK; stride > 0; stride /= 2) {
        if (tick <= LAST - stride && toTime(tick + stride) <= time) {
          tick += stride;
        }
      }
    }
    return tick;
  }

  /** The first tick of an instant. */
  public long firstTickOf(double time) {
    long tick = nearest(time);
    if (tick >= EXACT && tick != BEYOND) {
      for (long stride = SLACK; stride > 0; stride /= 2) {
        if (toTime(tick - stride) >= time) {
          tick -= stride;
        }
      }
    }
    return tick;
  }

  /** Ends a sentence about something that is out of range. */
  public String pastRange() {
    return "past the clock's range, which ends at "
        + toTime(LAST)
        + " with ticks of "
        + resolution
        + ". Choose longer ticks with Settings.withResolution.";
  }
}
