package org.flatdevs.cells;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The step from a cell of a grid to one of its neighbours, written {@code [1,-1]}. */
public final class Offset {
  private final int[] steps;

  private Offset(int[] steps) {
    this.steps = steps;
  }

  /**
   * Makes an offset.
   *
   * @param steps one for each dimension
   * @return the offset
   */
  public static Offset of(int... steps) {
    Grid.requireRank(steps.length);
    return new Offset(steps.clone());
  }

  /**
   * Counts the steps.
   *
   * @return the number of dimensions
   */
  public int rank() {
    return steps.length;
  }

  /**
   * Gives the step in one dimension.
   *
   * @param dimension from 0
   * @return the neighbour's coordinate less the cell's
   */
  public int step(int dimension) {
    return steps[dimension];
  }

  /**
   * Measures the distance as a king moves in chess.
   *
   * @return the size of the largest step
   */
  public long chebyshev() {
    long largest = 0;
    for (long step : steps) {
      largest = Math.max(largest, Math.abs(step));
    }
    return largest;
  }

  /**
   * Measures the distance along the axes.
   *
   * @return the sum of the sizes of the steps
   */
  public long manhattan() {
    long sum = 0;
    for (long step : steps) {
      sum += Math.abs(step);
    }
    return sum;
  }

  /**
   * Measures the distance in a straight line.
   *
   * @return the root of the sum of the squares of the steps
   */
  public double euclidean() {
    double sum = 0;
    for (double step : steps) {
      sum += step * step;
    }
    return Math.sqrt(sum);
  }

  /**
   * Measures the Minkowski distance.
   *
   * @param p the power, at least 1
   * @return the p-th root of the sum of the p-th powers of the sizes of the steps
   */
  public double minkowski(int p) {
    Neighbourhood.requirePower(p);
    // Dividing by the largest step keeps the powers finite, and makes an offset along one axis
    // exact.
    double largest = (double) chebyshev();
    double sum = 0;
    for (double step : steps) {
      sum += step == 0 ? 0 : StrictMath.pow(Math.abs(step) / largest, p);
    }
    return largest * StrictMath.pow(sum, 1.0 / p);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Offset offset && Arrays.equals(steps, offset.steps);
  }

  @Override
  public int hashCode() {
    // The multiplier of Arrays.hashCode is so small that the offsets of a wide range would collide.
    int hash = 0;
    for (int step : steps) {
      hash = (hash + step) * 0x9e3779b1;
    }
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(steps).replace(" ", "");
  }
}
