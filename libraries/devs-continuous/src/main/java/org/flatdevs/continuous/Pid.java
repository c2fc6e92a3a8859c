package org.flatdevs.continuous;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/**
 * The block that steers by the error on {@code in}. Its output is the sum of three terms: one in
 * proportion to the error, one to its integral, and one to its slope. The slope is smoothed by a
 * filter of the first order, which starts from zero. It is made of other blocks.
 */
@Coupled
@InPort("in")
@OutPort("out")
@Couple(
    from = "in",
    to = {"terms.in[0]", "integral.in", "lag.in[0]"})
@Couple(from = "integral.out", to = "terms.in[1]")
@Couple(from = "lag.out", to = "smoothed.in")
@Couple(
    from = "smoothed.out",
    to = {"terms.in[2]", "lag.in[1]"})
@Couple(from = "terms.out", to = "out")
public final class Pid {
  final Integrator integral;
  final Integrator smoothed;
  final Sum lag;
  final Sum terms;

  /**
   * Makes a controller.
   *
   * @param proportional the weight of the error
   * @param integral the weight of its integral
   * @param derivative the weight of its slope, which may be zero
   * @param filterTime the time constant of the filter, which should be short beside the plant's
   * @param solver for the integral and the filter
   */
  public Pid(
      double proportional, double integral, double derivative, double filterTime, Solver solver) {
    double rate = 1 / Parameters.positive("filter time", filterTime);
    this.integral = new Integrator(0, solver);
    smoothed = new Integrator(0, solver);
    lag = derivative == 0 ? new Sum(0, 0) : new Sum(rate, -rate);
    terms = new Sum(proportional + derivative * rate, integral, -derivative * rate);
  }
}
