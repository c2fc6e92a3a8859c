package org.flatdevs.tools.internal.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.List;
import org.flatdevs.Simulation;
import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.Decimals;

/** The lines of a run's summary that tell where its equations have got to. */
final class ContinuousSummary {
  private static final int MOST_SYSTEMS = 8;
  private static final int MOST_VARIABLES = 8;

  private ContinuousSummary() {}

  static void print(Simulation<?> simulation, PrintWriter out) {
    int[] count = {0};
    Nodes.walk(
        simulation.structure(),
        node -> {
          if (Nodes.holds(node, ContinuousSystem.class) && count[0]++ < MOST_SYSTEMS) {
            ContinuousSystem<?, ?> system = (ContinuousSystem<?, ?>) node.model();
            List<String> names = system.variables();
            Summary.line(
                out,
                "Equations " + node.path(),
                "%,d steps; %s%s",
                system.steps(),
                names.stream()
                    .limit(MOST_VARIABLES)
                    .map(
                        name ->
                            name
                                + " "
                                + Decimals.toDigits(system.valueAt(name, simulation.time()), 6))
                    .collect(joining(", ")),
                names.size() > MOST_VARIABLES
                    ? " and " + (names.size() - MOST_VARIABLES) + " more"
                    : "");
          }
        });
    if (count[0] > MOST_SYSTEMS) {
      Summary.line(out, "Equations", "%,d more are not shown", count[0] - MOST_SYSTEMS);
    }
  }
}
