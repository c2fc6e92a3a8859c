package release010.programs;

import java.util.List;
import org.flatdevs.Engine;
import org.flatdevs.SavesState;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.parallel.Engines;
import org.flatdevs.parallel.ParallelEngine;
import org.flatdevs.parallel.Partitioning;
import org.flatdevs.parallel.Snapshot;
import release010.parts.Worker;
import release010.trees.Line;
import release010.trees.LinePorts;
import release010.trees.LineSimulator;

/** Uses the API of devs-parallel. */
public final class ParallelApi {
  private ParallelApi() {}

  /** Saves its own state. */
  @Atomic
  static final class Counter implements SavesState<Integer> {
    int count;

    @TimeAdvance final double period = 1;

    @DeltaInt
    void count() {
      count++;
    }

    @Override
    public Integer saveState() {
      return count;
    }

    @Override
    public void restoreState(Integer saved) {
      count = saved;
    }
  }

  public static void main(String[] args) {
    for (ParallelEngine engine :
        List.of(
            Engines.synchronous(2),
            Engines.inexactSynchronous(2, 0.5),
            Engines.peerToPeer(2),
            Engines.conservative(2),
            Engines.optimistic(2),
            Engines.optimistic(2, 4),
            Engines.riskFree(2),
            Engines.riskFree(2, 4))) {
      run(engine.withPlacement("workers[0]", 0).withLoad(node -> 2));
    }
    try (Simulation<Counter> simulation = ParallelApi_CounterSimulator.of(new Counter())) {
      simulation.runUntil(3);
      Snapshot snapshot = Snapshot.of(simulation);
      simulation.runUntil(8);
      snapshot.restore();
      RuntimeApi.print(snapshot.time(), simulation.time(), simulation.model().count);
    }
  }

  static void run(Engine engine) {
    Line line = Line.of(4);
    try (Simulation<Line> simulation =
        LineSimulator.of(line, Settings.defaults().withEngine(engine))) {
      Partitioning parts = Partitioning.of(simulation);
      RuntimeApi.print(engine, parts.size(), parts.models(1), parts.cutRoutes());
      simulation.trace(new Log());
      simulation.inject(LinePorts.in(line), 3, 5);
      simulation.runUntil(8);
    }
    RuntimeApi.print(line.workers().stream().map(Worker::digest).toList());
  }
}
