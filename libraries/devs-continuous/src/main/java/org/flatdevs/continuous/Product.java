package org.flatdevs.continuous;

import java.util.Arrays;
import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;

/** The block that multiplies the signals on {@code left} and {@code right}. */
@Atomic
public final class Product extends SignalFunction {
  private final double tolerance;

  /**
   * Makes a product.
   *
   * @param tolerance the largest error of its output. There is none while the product is of the
   *     fourth degree or less, as that of two integrators' outputs is under every quantised-state
   *     method
   */
  public Product(double tolerance) {
    super(2);
    this.tolerance = Parameters.positive("tolerance", tolerance);
  }

  @Override
  String nameOfInput(int input) {
    return input == 0 ? "left" : "right";
  }

  @DeltaExt
  void receive(double elapsed, @InPort Bag<Segment> left, @InPort Bag<Segment> right) {
    pass(elapsed);
    left.forEach(signal -> take(0, signal));
    right.forEach(signal -> take(1, signal));
    respond();
  }

  @Override
  void compute() {
    double[] left = input(0).coefficients();
    double[] right = input(1).coefficients();
    double[] product = new double[9];
    for (int i = 0; i < left.length; i++) {
      for (int k = 0; k < right.length; k++) {
        product[i + k] += left[i] * right[k];
      }
    }
    emit(Segment.of(Arrays.copyOf(product, 5)));
    // Each of the four terms that are left out may use a quarter of the tolerance.
    for (int k = 5; k < product.length; k++) {
      if (product[k] != 0) {
        updateTick =
            Math.min(
                updateTick,
                clock.tickWithin(
                    clock.toTicks(
                        StrictMath.pow(tolerance / (4 * Math.abs(product[k])), 1.0 / k))));
      }
    }
    if (updateTick == clock.now) {
      throw Faults.stepUnderATick("The product", clock, "Take a larger tolerance");
    }
  }
}
