package org.flatdevs.tools.experiment;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Sum;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/** How one figure is taken from a run. */
interface Measure<M> {
  /** Begins to measure, once the warm-up is over. */
  Meter start(Simulation<M> simulation);

  /** One measure during one run. */
  interface Meter {
    /** Whether it must {@link #sample} the state after every instant. */
    default boolean samples() {
      return false;
    }

    default void sample(double time) {}

    /** The figure, or NaN if there was nothing to measure. */
    double finish(double end);
  }

  /** The mean of some numbers. */
  final class Tally implements Meter {
    private final Mean mean = Mean.create();
    private final FirstUnfit unfit = new FirstUnfit();

    void add(double time, double value) {
      mean.accept(value);
      unfit.note(time, value);
    }

    @Override
    public double finish(double end) {
      unfit.requireNone();
      return mean.getAsDouble();
    }
  }

  /** The first value that is missing or infinite. One such value would leave no mean at all. */
  final class FirstUnfit {
    private @Nullable String complaint;

    void note(double time, double value) {
      if (!Double.isFinite(value) && complaint == null) {
        complaint =
            "the value at time "
                + time
                + " is "
                + (Double.isNaN(value) ? "null or NaN" : value)
                + ".";
      }
    }

    void requireNone() {
      if (complaint != null) {
        throw new Mistake(complaint);
      }
    }
  }

  static <M, T> Measure<M> tally(
      Function<Simulation<M>, OutputPort<T>> port, ToDoubleFunction<? super T> value) {
    return simulation -> {
      Tally tally = new Tally();
      simulation.observe(
          port.apply(simulation), (time, message) -> tally.add(time, value.applyAsDouble(message)));
      return tally;
    };
  }

  static <M> Measure<M> timeWeighted(Function<Simulation<M>, DoubleSupplier> source) {
    return simulation ->
        new Meter() {
          private final DoubleSupplier value = source.apply(simulation);
          private final Sum area = Sum.create();
          private final double start = simulation.time();
          private double since = start;
          private final FirstUnfit unfit = new FirstUnfit();
          private double level = value.getAsDouble();

          @Override
          public boolean samples() {
            return true;
          }

          @Override
          public void sample(double time) {
            if (time > since) {
              unfit.note(since, level);
              area.accept(level * (time - since));
            }
            since = time;
            level = value.getAsDouble();
          }

          @Override
          public double finish(double end) {
            sample(end);
            unfit.requireNone();
            if (!Double.isFinite(area.getAsDouble())) {
              throw new Mistake("its sum over time is too large for a double.");
            }
            return area.getAsDouble() / (end - start);
          }
        };
  }

  static <M> Measure<M> atEnd(Function<Simulation<M>, DoubleSupplier> source) {
    return simulation -> {
      DoubleSupplier value = source.apply(simulation);
      return end -> {
        double last = value.getAsDouble();
        // Here NaN means that there was nothing to measure, as does a mean of no values.
        if (Double.isInfinite(last)) {
          throw new Mistake("the value at time " + end + " is " + last + ".");
        }
        return last;
      };
    };
  }
}
