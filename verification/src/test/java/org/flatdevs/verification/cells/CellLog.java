package org.flatdevs.verification.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.flatdevs.Cycle;
import org.flatdevs.Simulation;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellListener;
import org.flatdevs.cells.CellSpace;

/** Every publication and change with its round, and then each cell's last state. */
final class CellLog {
  private final List<String> lines = new ArrayList<>();

  /** Runs a simulation on to a time, and closes it. */
  static <S> List<String> of(Simulation<?> simulation, CellSpace<S, ?> space, double end) {
    CellLog log = new CellLog();
    try (simulation) {
      simulation.trace(
          space.traceTo(
              new CellListener<>() {
                @Override
                public void published(Cycle cycle, CellId cell, S state) {
                  log.add(cycle, cell + " published " + state);
                }

                @Override
                public void changed(Cycle cycle, CellId cell, S before, S after) {
                  log.add(cycle, cell + " changed from " + before + " to " + after);
                }
              }));
      simulation.runUntil(end);
    }
    return log.endingWith(space.cells().stream().map(cell -> cell + " " + space.state(cell)));
  }

  void add(Cycle cycle, String event) {
    lines.add(String.format(Locale.ROOT, "%08.3f/%04d %s", cycle.time(), cycle.step(), event));
  }

  /** The order within a round depends on the tiles, so it is sorted away. */
  List<String> endingWith(Stream<String> states) {
    return Stream.concat(lines.stream().sorted(), states).toList();
  }
}
