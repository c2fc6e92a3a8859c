package org.flatdevs.tools.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/** One run of an experiment, from its warm-up to its figures. Another thread may stop it. */
final class Trial {
  private volatile boolean cancelled;
  private volatile @Nullable Simulation<?> running;

  void cancel() {
    cancelled = true;
    Simulation<?> simulation = running;
    if (simulation != null) {
      simulation.stop();
    }
  }

  boolean isCancelled() {
    return cancelled;
  }

  <M> Map<String, Double> measure(
      Simulation<M> simulation,
      Plan plan,
      Map<String, Measure<M>> measures,
      Consumer<String> warnings) {
    running = simulation;
    Driver<M> driver = Driver.of(simulation);
    double warmUp = plan.warmUp().time();
    double until = plan.until().time();
    try (simulation) {
      boolean warms = warmUp > simulation.time();
      if (!cancelled && warms) {
        plan.warmUp().runBefore(driver);
      }
      long warmTick = driver.tick();
      boolean idle = driver.nextTick() == Clock.NEVER;
      Map<String, Measure.Meter> meters = new LinkedHashMap<>();
      measures.forEach((name, measure) -> meters.put(name, measure.start(simulation)));
      List<Measure.Meter> sampling =
          meters.values().stream().filter(Measure.Meter::samples).toList();
      for (double next = simulation.nextEventTime();
          !cancelled && !sampling.isEmpty() && next < until;
          next = simulation.nextEventTime()) {
        simulation.runUntil(next);
        for (Measure.Meter meter : sampling) {
          meter.sample(next);
        }
      }
      if (!cancelled) {
        plan.until().runUntil(driver);
      }
      driver.warnings().forEach(warnings);
      // A stop hook may work out a figure, so the meters are read after it.
      Map<String, Double> figures = finish(simulation, meters, simulation.time());
      if (warms && (idle || driver.tick() == warmTick)) {
        figures.forEach((name, figure) -> requireMeasured(name, figure, warmUp));
      }
      return figures;
    } finally {
      running = null;
    }
  }

  private static void requireMeasured(String name, double figure, double warmUp) {
    if (Double.isNaN(figure)) {
      throw new Mistake(
              "nothing was measured, because the model was passive by the end of the warm-up, at"
                  + " time "
                  + warmUp
                  + ". Shorten the warm-up.")
          .at(name);
    }
  }

  private static Map<String, Double> finish(
      Simulation<?> simulation, Map<String, Measure.Meter> meters, double end) {
    simulation.close();
    Map<String, Double> figures = new LinkedHashMap<>();
    meters.forEach(
        (name, meter) -> {
          try {
            figures.put(name, meter.finish(end));
          } catch (Mistake mistake) {
            throw mistake.at(name);
          }
        });
    return figures;
  }
}
