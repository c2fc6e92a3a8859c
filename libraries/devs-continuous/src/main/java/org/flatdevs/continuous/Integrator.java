package org.flatdevs.continuous;

import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.jspecify.annotations.Nullable;

/**
 * The block that integrates the signal on {@code in}, which is zero until its first segment. A
 * {@code Double} on {@code reset} gives it a new value. It is the one block whose output does not
 * follow its input at once, so every ring of signals needs one.
 */
@Atomic
public final class Integrator extends ContinuousModel {
  /** A step must move the output by this share of a quantum to show how the input answers. */
  private static final double TELLING = 1e-3;

  private final transient Variable state;
  private final transient Variable slope;
  private final transient EquationRun<Void, Void> run;

  // The last step that moved the output enough: when, by how much, and the input just before it.
  private transient long movedAt = -1;
  private transient double moved;
  private transient double slopeBefore;

  /**
   * Makes an integrator.
   *
   * @param first its value at the start
   * @param solver its method and accuracy
   */
  public Integrator(double first, Solver solver) {
    Equations<Void, Void> equations = new Equations<>();
    Variable input = equations.input("in", 0);
    slope = input;
    state = equations.state("out", first);
    equations.derivative(state, at -> at.get(input)).output(state);
    run = new EquationRun<>(equations.define(solver), clock, true);
  }

  @Override
  public List<String> variables() {
    return List.of(state.name());
  }

  @Override
  @Nullable Curve curveOf(String variable) {
    return variable.equals(state.name()) ? run.trajectories.exact[state.index] : null;
  }

  @Override
  void begin() {
    run.start();
  }

  @Override
  long dueTick() {
    return run.dueTick();
  }

  /**
   * LIQSS must know how strongly a state damps itself, and here that happens through other blocks.
   * So it is measured: whatever the input does in the instant of a step is taken as the answer to
   * that step. A wrong measure costs steps, but no accuracy.
   */
  @Override
  void act() {
    if (!(run.integration instanceof QssIntegration qss)) {
      run.fire();
      return;
    }
    QuantisedState own = qss.stateAt(state.index);
    double before = own.q.value(clock, 0);
    run.fire();
    double change = own.q.value(clock, 0) - before;
    if (Math.abs(change) > TELLING * own.quantum) {
      movedAt = clock.now;
      moved = change;
      slopeBefore = run.get(slope);
      own.feedback = 0;
    }
  }

  @Output
  void send(@OutPort Out<Segment> out) {
    run.outputs.send((signal, output) -> out.send(signal));
  }

  @DeltaExt
  void receive(
      double elapsed, @InPort Bag<Segment> in, @InPort(optional = true) Bag<Double> reset) {
    pass(elapsed);
    in.forEach(signal -> run.receiveSignal(0, signal));
    reset.forEach(value -> run.set(state, value));
    movedAt = reset.isEmpty() ? movedAt : -1;
    if (movedAt == clock.now && run.integration instanceof QssIntegration qss) {
      qss.stateAt(state.index).feedback = (run.get(slope) - slopeBefore) / moved;
    }
    run.settle(reset.isEmpty());
    plan();
  }
}
