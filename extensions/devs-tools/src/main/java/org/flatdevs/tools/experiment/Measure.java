package org.flatdevs.tools.experiment;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.flatdevs.Simulation;

/**
 * How some figures are taken from a run.
 *
 * @param label what to call it in a complaint
 * @param names the figures that every run gives
 * @param mayGive whether it may also give a figure of some name, such as that of one group
 * @param ifAbsent what such a figure is in a run that does not give it
 * @param start begins to measure, once the warm-up is over
 */
record Measure<M>(
    String label,
    List<String> names,
    Predicate<String> mayGive,
    double ifAbsent,
    Function<Simulation<M>, Meter> start) {
  static <M> Measure<M> of(String name, Function<Simulation<M>, Meter> start) {
    return new Measure<>(name, List.of(name), other -> false, Double.NaN, start);
  }
}
