package org.flatdevs.tools.experiment;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Sum;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;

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

  static <M, T> Measure<M> tally(
      Function<Simulation<M>, OutputPort<T>> port, ToDoubleFunction<? super T> value) {
    return simulation -> {
      Mean mean = Mean.create();
      simulation.observe(
          port.apply(simulation), (time, message) -> mean.accept(value.applyAsDouble(message)));
      return end -> mean.getAsDouble();
    };
  }

  static <M> Measure<M> timeWeighted(Function<Simulation<M>, DoubleSupplier> source) {
    return simulation ->
        new Meter() {
          private final DoubleSupplier value = source.apply(simulation);
          private final Sum area = Sum.create();
          private final double start = simulation.time();
          private double since = start;
          private double level = value.getAsDouble();

          @Override
          public boolean samples() {
            return true;
          }

          @Override
          public void sample(double time) {
            if (time > since) {
              area.accept(level * (time - since));
            }
            since = time;
            level = value.getAsDouble();
          }

          @Override
          public double finish(double end) {
            sample(end);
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
