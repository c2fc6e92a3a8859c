package org.flatdevs.cells;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the offsets within a distance, in order. It compares whole powers, since a root could round
 * either way.
 */
final class Ball {
  private final Grid grid;
  private final int power;
  private final int[] steps;
  private final List<Offset> found = new ArrayList<>();

  /** The longest step that is within the range by itself. */
  private final int reach;

  private Ball(Grid grid, int power, double range) {
    this.grid = grid;
    this.power = power;
    steps = new int[grid.rank()];
    reach = (int) range;
  }

  static List<Offset> offsets(Grid grid, int power, double range) {
    // No offset is longer than this, whatever the power.
    double within = Math.min(range, (double) grid.size() + grid.rank());
    Ball ball = new Ball(grid, power, within);
    ball.fill(
        0,
        power == Neighbourhood.LARGEST_STEP
            ? BigInteger.ZERO
            : new BigDecimal(within).pow(power).toBigInteger());
    return ball.found;
  }

  private void fill(int dimension, BigInteger left) {
    if (dimension == steps.length) {
      found.add(Offset.of(steps));
      Stencil.requireFew(found.size());
      return;
    }
    int longest = longestStep(Math.min(reach, grid.length(dimension) - 1), left);
    for (int step = -longest; step <= longest; step++) {
      steps[dimension] = step;
      fill(dimension + 1, dimension + 1 == steps.length ? left : left.subtract(costOf(step)));
    }
  }

  private int longestStep(int atMost, BigInteger left) {
    int longest = 0;
    for (int stride = Integer.highestOneBit(atMost); stride > 0; stride /= 2) {
      longest +=
          longest + stride <= atMost && costOf(longest + stride).compareTo(left) <= 0 ? stride : 0;
    }
    return longest;
  }

  private BigInteger costOf(int step) {
    return power == Neighbourhood.LARGEST_STEP
        ? BigInteger.ZERO
        : BigInteger.valueOf(Math.abs(step)).pow(power);
  }
}
