package org.flatdevs.tools.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.value.Gauge;

/** The share of their time that some models spend with each value of an enum or a boolean. */
final class PhaseMeter implements Meter {
  private final String path;
  private final Map<ModelNode, Supplier<String>> models = new LinkedHashMap<>();

  /** For each phase, the time spent in it, summed over the models. */
  private final Map<String, double[]> times = new LinkedHashMap<>();

  /** The sum of each model's present phase. */
  private final List<double[]> present = new ArrayList<>();

  private double since;

  private PhaseMeter(Simulation<?> simulation, String path) {
    this.path = path;
    PathMatches matches = new PathMatches(simulation, path);
    matches.<Supplier<String>>follow(
        node -> {
          Gauge gauge =
              StateValues.gaugeOf(
                  node,
                  "an enum or a boolean",
                  choice -> !choice.choices().isEmpty(),
                  matches.rest);
          gauge.choices().forEach(this::timeOf);
          Object model = node.model();
          return () -> String.valueOf(gauge.read(model));
        },
        models::put,
        models::remove);
    sample(simulation.time());
  }

  static <M> Measure<M> measure(String path) {
    return new Measure<>(
        path,
        List.of(),
        name -> name.startsWith(path + "."),
        0,
        simulation -> new PhaseMeter(simulation, path));
  }

  private double[] timeOf(String phase) {
    return times.computeIfAbsent(phase, first -> new double[1]);
  }

  @Override
  public boolean samples() {
    return true;
  }

  @Override
  public void sample(double time) {
    for (double[] sum : present) {
      sum[0] += time - since;
    }
    since = time;
    present.clear();
    models.values().forEach(phase -> present.add(timeOf(phase.get())));
  }

  @Override
  public void cut(double end, ObjDoubleConsumer<String> figures) {
    sample(end);
    double all = times.values().stream().mapToDouble(sum -> sum[0]).sum();
    times.forEach(
        (phase, sum) -> {
          figures.accept(path + "." + phase, sum[0] / all);
          sum[0] = 0;
        });
  }
}
