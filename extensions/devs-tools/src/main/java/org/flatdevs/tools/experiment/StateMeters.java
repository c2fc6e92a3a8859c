package org.flatdevs.tools.experiment;

import java.util.function.DoubleSupplier;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.statistics.descriptive.Sum;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.value.Mistake;

/** The measures of a number in the state. */
final class StateMeters {
  private StateMeters() {}

  /** Reads the number after each instant. Only a level that lasts for some time counts. */
  private abstract static class Levels implements Meter {
    private final DoubleSupplier value;
    private final FirstUnfit unfit = new FirstUnfit();
    private double start;
    private double since;
    private double level;

    Levels(DoubleSupplier value, double start) {
      this.value = value;
      this.start = start;
      since = start;
      level = value.getAsDouble();
    }

    abstract void add(double level, double duration);

    abstract void report(double span, ObjDoubleConsumer<String> figures);

    @Override
    public final boolean samples() {
      return true;
    }

    @Override
    public final void sample(double time) {
      if (time > since && unfit.note(since, level)) {
        add(level, time - since);
      }
      since = time;
      level = value.getAsDouble();
    }

    @Override
    public final void cut(double end, ObjDoubleConsumer<String> figures) {
      sample(end);
      unfit.requireNone();
      report(end - start, figures);
      start = end;
    }
  }

  /** The mean over time of what a path names, which may change between events. */
  static Meter timeWeighted(Simulation<?> simulation, String path) {
    PathMatches matches = new PathMatches(simulation, path);
    return CurveMeter.suits(matches)
        ? new CurveMeter(simulation, path, matches)
        : timeWeighted(path, StateValues.of(simulation, path, matches), simulation.time());
  }

  static Meter timeWeighted(String name, DoubleSupplier value, double start) {
    return new Levels(value, start) {
      private Sum area = Sum.create();

      @Override
      void add(double level, double duration) {
        area.accept(level * duration);
      }

      @Override
      void report(double span, ObjDoubleConsumer<String> figures) {
        if (!Double.isFinite(area.getAsDouble())) {
          throw new Mistake("its sum over time is too large for a double.");
        }
        figures.accept(name, area.getAsDouble() / span);
        area = Sum.create();
      }
    };
  }

  static Meter extremes(String name, DoubleSupplier value, double start) {
    Statistic extremes = Statistic.extremes();
    return new Levels(value, start) {
      private Statistic.Accumulator levels = extremes.start().get();

      @Override
      void add(double level, double duration) {
        levels.add(level);
      }

      @Override
      void report(double span, ObjDoubleConsumer<String> figures) {
        double[] found = levels.figures(span, 0);
        for (int i = 0; i < found.length; i++) {
          figures.accept(name + extremes.suffixes().get(i), found[i]);
        }
        levels = extremes.start().get();
      }
    };
  }

  static Meter atEnd(String name, DoubleSupplier value) {
    return (end, figures) -> {
      double last = value.getAsDouble();
      // Here NaN means that there was nothing to measure, as does a mean of no values.
      if (Double.isInfinite(last)) {
        throw new Mistake("the value at time " + end + " is " + last + ".");
      }
      figures.accept(name, last);
    };
  }
}
