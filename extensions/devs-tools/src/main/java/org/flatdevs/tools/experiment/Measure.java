package org.flatdevs.tools.experiment;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Sum;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.value.Mistake;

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
    private double firstGap = Double.POSITIVE_INFINITY;

    void add(double time, double value) {
      mean.accept(value);
      firstGap = Double.isNaN(value) ? Math.min(firstGap, time) : firstGap;
    }

    @Override
    public double finish(double end) {
      requireNoGap(firstGap);
      return mean.getAsDouble();
    }
  }

  /** One value that is missing would leave no mean at all. */
  private static void requireNoGap(double time) {
    if (Double.isFinite(time)) {
      throw new Mistake("the value at time " + time + " is null or NaN.");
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
          private double firstGap = Double.POSITIVE_INFINITY;
          private double level = value.getAsDouble();

          @Override
          public boolean samples() {
            return true;
          }

          @Override
          public void sample(double time) {
            if (time > since) {
              firstGap = Double.isNaN(level) ? Math.min(firstGap, since) : firstGap;
              area.accept(level * (time - since));
            }
            since = time;
            level = value.getAsDouble();
          }

          @Override
          public double finish(double end) {
            sample(end);
            requireNoGap(firstGap);
            return area.getAsDouble() / (end - start);
          }
        };
  }

  static <M> Measure<M> atEnd(Function<Simulation<M>, DoubleSupplier> source) {
    return simulation -> {
      DoubleSupplier value = source.apply(simulation);
      return end -> value.getAsDouble();
    };
  }
}
