package org.flatdevs.continuous;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.Bag;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.jspecify.annotations.Nullable;

/**
 * Some {@link Equations} with their solver, as one component.
 *
 * <p>Discrete models send to its input {@code messages}, and hear from its output {@code events}.
 * Blocks send signals to {@code in[k]}, and take them from {@code out[k]}.
 *
 * @param <I> the messages that it takes, or {@code Void}
 * @param <O> the messages that it sends, or {@code Void}
 */
@Atomic
public final class ContinuousSystem<I, O> extends ContinuousModel {
  private final transient Definition<I, O> definition;
  private final transient EquationRun<I, O> run;
  private final transient Map<String, Curve> curves = new LinkedHashMap<>();

  ContinuousSystem(Definition<I, O> definition) {
    this.definition = definition;
    run = new EquationRun<>(definition, clock, false);
    definition
        .variables()
        .forEach(variable -> curves.put(variable.name(), run.trajectories.exact[variable.index]));
  }

  /**
   * Counts the solver's work.
   *
   * @return the steps so far. Under a quantised-state method, each is the step of one state
   */
  public long steps() {
    return run.integration.steps();
  }

  @Override
  public List<String> variables() {
    return definition.variables().stream().map(Variable::name).toList();
  }

  @Override
  @Nullable Curve curveOf(String variable) {
    return curves.get(variable);
  }

  @Override
  void begin() {
    run.start();
  }

  @Override
  long dueTick() {
    return run.dueTick();
  }

  @Override
  void act() {
    run.fire();
  }

  @Output
  void send(@OutPort Out<O> events, @OutPort IndexedOut<Segment> out) {
    for (int i = 0; i < run.outbox.size(); i++) {
      events.send(run.outbox.get(i));
    }
    run.outputs.send((signal, output) -> out.send(output, signal));
  }

  @DeltaExt
  void receive(
      double elapsed,
      @InPort(optional = true) Bag<I> messages,
      @InPort(optional = true) IndexedBag<Segment> in) {
    pass(elapsed);
    in.forEachIndexed(run::receiveSignal);
    messages.forEach(run::receiveMessage);
    run.settle(messages.isEmpty());
    plan();
  }
}
