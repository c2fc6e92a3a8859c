package org.flatdevs.tools.experiment;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.model.States;
import org.flatdevs.tools.internal.value.Gauge;

/** The share of their time that some models spend with each value of an enum or a boolean. */
final class PhaseMeter implements Meter {
  private static final class Phase {
    int models;

    /** The time spent in it, summed over the models. */
    double time;
  }

  private final String path;
  private final Map<String, Phase> phases = new LinkedHashMap<>();
  private final Readings<Phase> readings;

  /** How many models were in each phase at the last sample, in the order of the phases. */
  private int[] sampled = {};

  private double since;

  private PhaseMeter(Simulation<?> simulation, String path, PathMatches matches) {
    this.path = path;
    readings =
        new Readings<>(
            matches,
            node -> {
              Gauge gauge =
                  StateValues.gaugeOf(
                      node,
                      "an enum or a boolean",
                      choice -> !choice.choices().isEmpty(),
                      matches.rest);
              gauge.choices().forEach(this::phaseOf);
              Supplier<Object> model = States.following(node);
              return () -> phaseOf(String.valueOf(gauge.read(model.get())));
            },
            (before, after) -> {
              Optional.ofNullable(before).ifPresent(phase -> phase.models--);
              Optional.ofNullable(after).ifPresent(phase -> phase.models++);
            });
    sample(simulation.time());
  }

  static <M> Measure<M> measure(String path) {
    return new Measure<>(
        path,
        List.of(),
        name -> name.startsWith(path + "."),
        0,
        simulation -> {
          PathMatches matches = new PathMatches(simulation, path);
          return matches.reached.stream().allMatch(CellSpaces::isSpace)
              ? new CellPhaseMeter(simulation, path, matches)
              : new PhaseMeter(simulation, path, matches);
        });
  }

  private Phase phaseOf(String name) {
    return phases.computeIfAbsent(name, first -> new Phase());
  }

  @Override
  public boolean samples() {
    return true;
  }

  @Override
  public void sample(double time) {
    Iterator<Phase> inOrder = phases.values().iterator();
    for (int models : sampled) {
      inOrder.next().time += models * (time - since);
    }
    since = time;
    readings.refresh();
    sampled = phases.values().stream().mapToInt(phase -> phase.models).toArray();
  }

  @Override
  public void cut(double end, ObjDoubleConsumer<String> figures) {
    sample(end);
    double all = phases.values().stream().mapToDouble(phase -> phase.time).sum();
    phases.forEach(
        (name, phase) -> {
          figures.accept(path + "." + name, phase.time / all);
          phase.time = 0;
        });
  }
}
