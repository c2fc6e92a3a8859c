package org.flatdevs.tools.experiment;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.model.Nodes;

/**
 * The points of an experiment, and how a simulation is made for each.
 *
 * @param modelNames those of the root models that have been made so far
 */
record Subject<M>(
    List<?> points,
    IntFunction<M> models,
    BiFunction<M, Settings, Simulation<M>> simulator,
    UsedModels used,
    Set<String> modelNames) {
  /** Makes a simulation that is only to be looked at. */
  Simulation<M> assemble(int point, Settings settings) {
    Simulation<M> simulation = simulator.apply(models.apply(point), settings);
    modelNames.add(Nodes.label(simulation.structure()));
    return simulation;
  }

  Simulation<M> start(int point, Settings settings) {
    Simulation<M> simulation = assemble(point, settings);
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
