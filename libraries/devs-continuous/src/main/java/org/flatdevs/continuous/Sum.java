package org.flatdevs.continuous;

import java.util.List;
import java.util.stream.DoubleStream;
import org.flatdevs.IndexedBag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;

/**
 * The block that adds up the signals on {@code in[0]}, {@code in[1]} and so on, each times a
 * weight.
 */
@Atomic
public final class Sum extends SignalFunction {
  private final transient List<Double> weights;

  /**
   * Makes a sum.
   *
   * @param weights one for each input. With 1 and -1 it gives a difference
   */
  public Sum(double... weights) {
    super(weights.length);
    this.weights =
        DoubleStream.of(weights).mapToObj(weight -> Parameters.finite("weight", weight)).toList();
  }

  @DeltaExt
  void receive(double elapsed, @InPort IndexedBag<Segment> in) {
    pass(elapsed);
    in.forEachIndexed(this::take);
    respond();
  }

  @Override
  void compute() {
    double[] sum = new double[5];
    for (int i = 0; i < inputs.length; i++) {
      double[] term = input(i).coefficients();
      for (int k = 0; k < sum.length; k++) {
        sum[k] += weights.get(i) * term[k];
      }
    }
    emit(Segment.of(sum));
  }
}
