package org.flatdevs.blocks;

import java.util.List;
import java.util.random.RandomGenerator;

/** When a source sends. */
sealed interface Arrivals {
  /**
   * The time of the next arrival, given the last one's or the start, and how many there have been.
   */
  double next(double now, long count, RandomGenerator random);

  /** Whether the arrival after this many is known to come with the one before. */
  default boolean joinsLast(long count) {
    return false;
  }

  record Gaps(Distribution gaps) implements Arrivals {
    @Override
    public double next(double now, long count, RandomGenerator random) {
      return Sums.after(now, Require.time("A gap", gaps, random));
    }
  }

  record Listed(List<Double> times) implements Arrivals {
    @Override
    public double next(double now, long count, RandomGenerator random) {
      return count < times.size() ? times.get((int) count) : Block.NEVER;
    }

    @Override
    public boolean joinsLast(long count) {
      return count < times.size() && times.get((int) count).equals(times.get((int) count - 1));
    }
  }

  /**
   * A Poisson process. The next arrival is where the area under the rate reaches an exponential
   * draw, so no draw is wasted in a quiet stretch.
   *
   * @param perPeriod the area of one whole period, if the timetable repeats
   */
  record Rates(Timetable rates, double perPeriod) implements Arrivals {
    /** Past this many periods, the number of a step could overflow. */
    private static final double MOST_PERIODS = 1e14;

    static Rates of(Timetable rates) {
      double area = 0;
      for (int step = 0; step < rates.values().size(); step++) {
        double rate = Require.notNegative("Each rate", rates.valueOf(step));
        area += rates.repeats() ? rate * (rates.startOf(step + 1) - rates.startOf(step)) : 0;
      }
      return new Rates(rates, area);
    }

    @Override
    public double next(double now, long count, RandomGenerator random) {
      int steps = rates.values().size();
      double wanted = Families.unitExponential(random);
      double time = now;
      for (long step = rates.stepAt(now); ; ) {
        double rate = rates.valueOf(step);
        double end = rates.startOf(++step);
        if (rate > 0 && wanted < rate * (end - time)) {
          return time + wanted / rate;
        }
        if (end == Block.NEVER) {
          return Block.NEVER;
        }
        wanted -= rate * (end - time);
        if (step % steps == 0) {
          double periods = Math.floor(wanted / perPeriod);
          if (!(periods < MOST_PERIODS)) {
            return Block.NEVER;
          }
          wanted = Math.max(0, wanted - periods * perPeriod);
          step += ((long) periods) * steps;
        }
        time = rates.startOf(step);
      }
    }
  }
}
