package org.flatdevs.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Runs rivals in turn, again and again in one JVM, and prints the median of their ratios. On a
 * machine whose speed drifts, that is steadier than timing one after the other. The argument is
 * {@code queue} or {@code population}.
 */
public final class SideBySide {
  private SideBySide() {}

  public static void main(String[] args) {
    Map<String, Runnable> rivals = new LinkedHashMap<>();
    if (Arrays.equals(args, new String[] {"queue"})) {
      QueueBenchmark queue = new QueueBenchmark();
      queue.end = 500_000;
      rivals.put("blocks", checked(queue::blocks, queue::check));
      rivals.put("hand-written models", checked(queue::handWritten, queue::check));
      rivals.put("SSJ", checked(queue::ssj, queue::check));
      compare(rivals, 10, 51);
    } else if (Arrays.equals(args, new String[] {"population"})) {
      for (int alive : new int[] {100_000, 1000}) {
        PopulationBenchmark crowd = new PopulationBenchmark();
        crowd.alive = alive;
        rivals.put("population of " + alive, checked(crowd::population, crowd::check));
        rivals.put("hand-written loop of " + alive, checked(crowd::handWritten, crowd::check));
      }
      compare(rivals, 1, 7);
    } else {
      throw new IllegalArgumentException("Give one argument: queue or population.");
    }
  }

  private static Runnable checked(Runnable run, Runnable check) {
    return () -> {
      run.run();
      check.run();
    };
  }

  static void compare(Map<String, Runnable> rivals, int warmUps, int rounds) {
    List<String> names = List.copyOf(rivals.keySet());
    double[][] millis = new double[names.size()][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      int rival = 0;
      for (Runnable run : rivals.values()) {
        long start = System.nanoTime();
        run.run();
        millis[rival++][Math.max(0, round)] = (System.nanoTime() - start) / 1e6;
      }
    }
    System.out.println("| Rival | Milliseconds | The first's time over this one's |");
    for (int rival = 0; rival < names.size(); rival++) {
      double[] own = millis[rival];
      System.out.printf(
          Locale.ROOT,
          "| %s | %,.0f | %.2f |%n",
          names.get(rival),
          median(DoubleStream.of(own)),
          median(IntStream.range(0, rounds).mapToDouble(round -> millis[0][round] / own[round])));
    }
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
