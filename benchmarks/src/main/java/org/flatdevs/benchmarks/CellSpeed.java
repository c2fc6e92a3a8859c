package org.flatdevs.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.flatdevs.Engine;
import org.flatdevs.Simulation;
import org.flatdevs.benchmarks.cells.Fire;
import org.flatdevs.benchmarks.cells.Life;
import org.flatdevs.benchmarks.cells.Spaces;
import org.flatdevs.benchmarks.rivals.TorusLife;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpaceSimulator;
import org.flatdevs.parallel.Engines;

/** Times cell spaces. The argument is {@code life}, {@code fire} or {@code heavy}. */
public final class CellSpeed {
  private CellSpeed() {}

  public static void main(String[] args) {
    switch (String.join(" ", args)) {
      case "life" -> lifeBesideALoop(500, 100);
      case "fire" -> fireFront(4000);
      case "heavy" -> heavyRuleOnTwoCores();
      default -> throw new IllegalArgumentException("Give one argument: life, fire or heavy.");
    }
  }

  /** Each rival's time includes its set-up. */
  private static void lifeBesideALoop(int size, int generations) {
    TorusLife expected = new TorusLife(size);
    expected.run(generations);
    Map<String, Runnable> rivals = new LinkedHashMap<>();
    rivals.put(
        "cell space",
        () -> {
          CellSpace<Life.State, Void> space = Spaces.life(new TorusLife(size), size);
          try (Simulation<?> simulation = CellSpaceSimulator.of(space)) {
            simulation.runBefore(generations);
          }
          checkDiagonal(size, expected, i -> (int) space.state(CellId.of(i, i)).alive());
        });
    rivals.put(
        "plain loop",
        () -> {
          TorusLife plain = new TorusLife(size);
          plain.run(generations);
          checkDiagonal(size, expected, i -> plain.at(i, i));
        });
    SideBySide.compare(rivals, 3, 11);
  }

  private static void checkDiagonal(int size, TorusLife expected, IntUnaryOperator alive) {
    for (int i = 0; i < size; i++) {
      Checks.equal("a cell on the diagonal", alive.applyAsInt(i), expected.at(i, i));
    }
  }

  /**
   * The time of a stretch should follow the length of the front, and not the size of the forest.
   */
  private static void fireFront(int size) {
    long start = System.nanoTime();
    CellSpace<Fire.State, Void> space = Spaces.fire(size);
    System.out.println("| Up to time | Cells reached | Milliseconds for the stretch |");
    try (Simulation<?> simulation = CellSpaceSimulator.of(space)) {
      for (int until : new int[] {0, 100, 200, 400, 800, 1600, 3200}) {
        simulation.runUntil(until);
        long millis = (System.nanoTime() - start) / 1_000_000;
        System.out.printf(
            Locale.ROOT,
            "| %,d | %,d | %,d |%n",
            until,
            space.states().filter(state -> state.phase() > 0).count(),
            millis);
        start = System.nanoTime();
      }
    }
    System.gc();
    System.out.printf(
        Locale.ROOT,
        "The space holds %,d MB of a heap of %,d MB.%n",
        (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20,
        Runtime.getRuntime().maxMemory() >> 20);
    Checks.equal(
        "the cells that burnt",
        space.states().filter(state -> state.phase() == 2).count(),
        (long) size * size);
  }

  private static void heavyRuleOnTwoCores() {
    for (Engine engine :
        List.of(
            Engines.synchronous(2),
            Engines.peerToPeer(2),
            Engines.conservative(2),
            Engines.optimistic(2))) {
      Speedups.compare(
          "128 x 128 cells, 1,000 multiplications a rule",
          settings -> {
            CellSpace<Long, Void> space = Spaces.heavy(128, 1000);
            return new Speedups.Trial(
                CellSpaceSimulator.of(space, settings),
                10,
                () -> space.states().mapToLong(state -> state).sum());
          },
          engine);
    }
  }
}
