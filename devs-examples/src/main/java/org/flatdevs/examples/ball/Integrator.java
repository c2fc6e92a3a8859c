package org.flatdevs.examples.ball;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.continuous.Hold;
import org.flatdevs.continuous.Method;
import org.flatdevs.continuous.Segment;
import org.flatdevs.continuous.Solver;

/**
 * A first-order quantised-state integrator whose ports carry plain numbers. Where a stepping solver
 * asks what the value is after a fixed time, this asks when the value will have moved by a quantum.
 */
@Coupled
@InPort("slope")
@InPort("reset")
@OutPort("value")
@Couple(from = "slope", to = "hold.in")
@Couple(from = "hold.out", to = "block.in")
@Couple(from = "reset", to = "block.reset")
@Couple(from = "block.out", to = "value", via = "valueOf")
public final class Integrator {
  final Hold hold;
  final org.flatdevs.continuous.Integrator block;

  public Integrator(double value, double slope, double quantum) {
    hold = new Hold(slope);
    block = new org.flatdevs.continuous.Integrator(value, Solver.of(Method.QSS1, quantum));
  }

  Double valueOf(Segment segment) {
    return segment.c0();
  }
}
