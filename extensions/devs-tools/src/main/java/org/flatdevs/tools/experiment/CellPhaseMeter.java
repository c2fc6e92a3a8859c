package org.flatdevs.tools.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ObjDoubleConsumer;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.model.CellSpaces;

/**
 * The share of their time that the cells of some spaces spend with each value of an enum or a
 * boolean.
 */
final class CellPhaseMeter implements Meter {
  private final List<Meter> shares = new ArrayList<>();

  CellPhaseMeter(Simulation<?> simulation, String path, PathMatches matches) {
    List<String> choices =
        matches.reached.stream()
            .flatMap(space -> CellSums.choicesOf(space, matches.rest).stream())
            .distinct()
            .toList();
    long cells =
        matches.reached.stream().mapToLong(space -> CellSpaces.at(space).cells().size()).sum();
    for (String choice : choices) {
      DoubleSupplier count = StateValues.of(simulation, path + "." + choice);
      shares.add(
          StateMeters.timeWeighted(
              path + "." + choice, () -> count.getAsDouble() / (double) cells, simulation.time()));
    }
  }

  @Override
  public boolean samples() {
    return true;
  }

  @Override
  public void sample(double time) {
    shares.forEach(share -> share.sample(time));
  }

  @Override
  public void cut(double end, ObjDoubleConsumer<String> figures) {
    shares.forEach(share -> share.cut(end, figures));
  }
}
