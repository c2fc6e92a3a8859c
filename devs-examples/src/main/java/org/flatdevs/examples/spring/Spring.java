package org.flatdevs.examples.spring;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.continuous.Equations;
import org.flatdevs.continuous.Method;
import org.flatdevs.continuous.Sampler;
import org.flatdevs.continuous.Solver;
import org.flatdevs.continuous.Variable;

/**
 * A unit mass on a damped spring, pushed from rest by a unit force. Its position is sampled at each
 * whole time.
 */
@Coupled
@OutPort("x")
@Couple(from = "mass.out[0]", to = "sampler.in")
@Couple(from = "sampler.out", to = "x")
public final class Spring {
  final ContinuousSystem<Void, Void> mass;
  final Sampler sampler = new Sampler(1);

  public Spring(double stiffness, double damping, Method method, double quantum) {
    Equations<Void, Void> spring = new Equations<>();
    Variable x = spring.state("x", 0);
    Variable speed = spring.state("x'", 0);
    spring.derivative(x, at -> at.get(speed));
    spring.derivative(speed, at -> 1 - stiffness * at.get(x) - damping * at.get(speed));
    mass = spring.output(x).build(Solver.of(method, quantum));
  }

  public ContinuousSystem<Void, Void> mass() {
    return mass;
  }

  public Sampler sampler() {
    return sampler;
  }
}
