package org.flatdevs.tools.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.flatdevs.ModelNode;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.picture.Box;
import org.flatdevs.tools.internal.picture.Outline;

/**
 * Follows how many members each box of a population stands for, and plots that at the end of each
 * instant.
 */
final class Sizes {
  private final Outline outline;
  private final Map<Box, Series> plots = new LinkedHashMap<>();
  private final int[] alive;
  private boolean hasChanged;

  /**
   * For each box, how many models in populations it has stood for, whether or not they still live.
   */
  final long[] lived;

  Sizes(Outline outline, Function<Box, Optional<Series>> plotOf) {
    this.outline = outline;
    alive = new int[outline.boxes.size()];
    lived = new long[alive.length];
    outline.boxes.stream()
        .filter(box -> box.isPopulation)
        .forEach(box -> plotOf.apply(box).ifPresent(plot -> plots.put(box, plot)));
  }

  boolean isEmpty() {
    return plots.isEmpty();
  }

  void countAll(ModelNode root, double time) {
    Arrays.fill(alive, 0);
    Arrays.fill(lived, 0);
    Nodes.walk(
        root,
        node -> {
          if (Nodes.isMember(node)) {
            add(node, 1);
          }
        });
    hasChanged = true;
    plot(time);
  }

  void add(ModelNode member, int change) {
    Box box = outline.boxOf(member);
    // A member that has no box of its own is given that of a model above it.
    if (box != outline.boxOf(member.parent().orElseThrow())) {
      alive[box.id] += change;
      hasChanged = true;
    }
    if (change > 0) {
      countLife(member);
    }
  }

  private void countLife(ModelNode model) {
    Box box = outline.boxOf(model);
    if (box != outline.boxOf(model.parent().orElseThrow())) {
      lived[box.id]++;
      Nodes.ownChildren(model).forEach(this::countLife);
    }
  }

  void plot(double time) {
    if (hasChanged) {
      hasChanged = false;
      plots.forEach((box, series) -> series.add(time, alive[box.id]));
    }
  }
}
