package release010.programs;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.InputPort;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.parallel.Snapshot;
import release010.parts.Worker;
import release010.parts.WorkerPorts;
import release010.parts.WorkerSimulator;
import release010.trees.Classic;
import release010.trees.Classic_ListedPorts;
import release010.trees.Classic_ListedSimulator;
import release010.trees.Classic_RankedPorts;
import release010.trees.Classic_RankedSimulator;
import release010.trees.Classic_SelectingPorts;
import release010.trees.Classic_SelectingSimulator;
import release010.trees.Fixed;
import release010.trees.FixedPorts;
import release010.trees.FixedSimulator;
import release010.trees.Sized;
import release010.trees.SizedPorts;
import release010.trees.SizedSimulator;

/** Runs every form of generated code, to its end and into each of its faults. */
public final class Kernels {
  private Kernels() {}

  public static void main(String[] args) {
    for (Engine engine : List.of(Engine.flat(), Engine.hierarchical())) {
      Settings settings = Settings.defaults().withSeed(3).withEngine(engine);
      for (int input : List.of(7, -1, -2)) {
        run(FixedSimulator.of(Fixed.of(2), settings), FixedPorts::in, input);
        run(SizedSimulator.of(Sized.of(3), settings), SizedPorts::in, input);
      }
      run(FixedSimulator.of(Fixed.of(3), settings), FixedPorts::in, 7);
      run(SizedSimulator.of(Sized.of(4), settings), SizedPorts::in, 7);
      run(WorkerSimulator.of(new Worker(), settings), WorkerPorts::in, 7);
      run(Classic_RankedSimulator.of(Classic.Ranked.of(), settings), Classic_RankedPorts::in, 7);
      Classic.Selecting selecting = new Classic.Selecting(Classic.Ranked.of(), Classic.Ranked.of());
      run(Classic_SelectingSimulator.of(selecting, settings), Classic_SelectingPorts::in, 7);
      Classic.Listed listed =
          new Classic.Listed(Stream.generate(Classic.Ranked::of).limit(3).toList());
      run(Classic_ListedSimulator.of(listed, settings), Classic_ListedPorts::in, 7);
    }
  }

  private static <M> void run(
      Simulation<M> simulation, Function<M, InputPort<Integer>> port, int input) {
    try (simulation) {
      simulation.trace(new Log());
      simulation.runBefore(2);
      Snapshot.of(simulation).restore();
      simulation.inject(port.apply(simulation.model()), 4, input);
      simulation.runUntil(9);
      System.out.println(simulation.statistics());
    } catch (SimulationException fault) {
      System.out.println(fault.path() + " | " + fault.function() + " | " + fault.time());
    }
  }
}
