package org.flatdevs.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.drive.PartitionedKernel;
import org.flatdevs.parallel.internal.split.Division;

/** How an engine divided a model. */
public final class Partitioning {
  private final Structure tree;
  private final Division division;

  private Partitioning(Structure tree, Division division) {
    this.tree = tree;
    this.division = division;
  }

  /**
   * Reads the partitions of a run.
   *
   * @param simulation one on a parallel engine or a cluster
   * @return its partitions
   */
  public static Partitioning of(Simulation<?> simulation) {
    if (simulation instanceof Driver<?> driver
        && driver.kernel().fixedPart() instanceof PartitionedKernel kernel) {
      return new Partitioning(driver.assembled(), kernel.division());
    }
    throw new IllegalArgumentException(
        "The engine " + simulation.settings().engine() + " has no partitions.");
  }

  /**
   * Counts the partitions.
   *
   * @return how many there are, empty ones included
   */
  public int size() {
    return division.parts().size();
  }

  /**
   * Lists one partition.
   *
   * @param partition from 0
   * @return its atomic models, in canonical order
   */
  public List<ModelNode> models(int partition) {
    return IntStream.of(division.parts().get(partition).ids())
        .filter(id -> tree.type(id).isAtomic())
        .<ModelNode>mapToObj(id -> tree.node(id))
        .toList();
  }

  /**
   * Measures the cut.
   *
   * @return how many routes lead from one partition to another
   */
  public long cutRoutes() {
    return division.cutRoutes();
  }

  /** A line for each partition, with the runs of models that it holds, and one for the cut. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int partition = 0; partition < size(); partition++) {
      List<ModelNode> models = models(partition);
      List<String> runs = new ArrayList<>();
      for (int first = 0, last = 0; first < models.size(); first = ++last) {
        while (last + 1 < models.size()
            && areNeighbours(models.get(last).id(), models.get(last + 1).id())) {
          last++;
        }
        runs.add(
            runs.size() > 10
                ? ""
                : models.get(first).path()
                    + (last > first ? " to " + models.get(last).path() : ""));
      }
      text.append(
          String.format(
              Locale.ROOT,
              "Partition %d: %,d models%s%s\n",
              partition,
              models.size(),
              runs.isEmpty() ? "" : ": ",
              Faults.abridge(runs, runs.size())));
    }
    return text + String.format(Locale.ROOT, "Routes between partitions: %,d\n", cutRoutes());
  }

  private boolean areNeighbours(int first, int second) {
    return IntStream.range(first + 1, second).noneMatch(id -> tree.type(id).isAtomic());
  }
}
