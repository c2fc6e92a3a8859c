package org.flatdevs.tools.experiment;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;

/** The points of an experiment, and how a simulation is made for each. */
record Subject<M>(
    List<?> points,
    IntFunction<M> models,
    BiFunction<M, Settings, Simulation<M>> simulator,
    UsedModels used) {
  Simulation<M> start(int point, Settings settings) {
    Simulation<M> simulation = simulator.apply(models.apply(point), settings);
    try {
      used.add(simulation);
      return simulation;
    } catch (UsedModels.Shared shared) {
      try (simulation) {
        throw shared;
      }
    }
  }
}
