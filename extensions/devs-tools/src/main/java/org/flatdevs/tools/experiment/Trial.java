package org.flatdevs.tools.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.Simulation;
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
      Simulation<M> simulation, double warmUp, double until, Map<String, Measure<M>> measures) {
    running = simulation;
    try (simulation) {
      if (!cancelled && warmUp > simulation.time()) {
        simulation.runBefore(warmUp);
      }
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
        simulation.runUntil(until);
      }
      // A stop hook may work out a figure, so the meters are read after it.
      double end = simulation.time();
      return finish(simulation, meters, end);
    } finally {
      running = null;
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
