package org.flatdevs.testing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.flatdevs.Cycle;
import org.flatdevs.InputPort;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;

/** One simulation of a scenario, with what each port sent in its latest stretch. */
final class Run<M> {
  private record Sent(OutputPort<?> port, double time, int index, Object message) {}

  final M model;
  final Simulation<M> simulation;

  private final Set<OutputPort<?>> ports = new HashSet<>();
  private final List<Sent> sent = new ArrayList<>();

  /** The times of the input that has been queued. */
  private final TreeSet<Double> inputTimes = new TreeSet<>();

  Run(M model, BiFunction<M, Settings, Simulation<M>> simulator, Settings settings) {
    this.model = model;
    simulation = simulator.apply(model, settings);
    watch(simulation.structure());
    simulation.trace(
        new TraceListener() {
          @Override
          public void born(Cycle cycle, ModelNode member) {
            watch(member);
          }
        });
  }

  private void watch(ModelNode top) {
    for (ModelNode node : nodesOf(top)) {
      for (OutputPort<?> port : node.outputs()) {
        if (ports.add(port)) {
          simulation.observeIndexed(
              port, (time, index, message) -> sent.add(new Sent(port, time, index, message)));
        }
      }
    }
  }

  static List<ModelNode> nodesOf(ModelNode top) {
    List<ModelNode> nodes = new ArrayList<>(List.of(top));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children());
    }
    return nodes;
  }

  <T> void input(double time, InputPort<T> port, T message) {
    simulation.inject(port, time, message);
    inputTimes.add(time);
  }

  <T> void collide(InputPort<T> port, T message) {
    double next = simulation.nextEventTime();
    if (next == Double.POSITIVE_INFINITY) {
      throw new AssertionError(
          "The model is passive at time "
              + simulation.time()
              + ", so there is no event to collide with.");
    }
    if (!inputTimes.isEmpty() && isBy(inputTimes.first(), next)) {
      throw new AssertionError(
          "Input is queued for time "
              + next
              + ", so the model's next event is not yet known. Run until then first.");
    }
    simulation.inject(port, next, message);
  }

  void until(double time, long cycleLimit) {
    sent.clear();

    for (long cycles = 0; isBy(simulation.nextEventTime(), time); cycles++) {
      if (cycles >= cycleLimit || Thread.currentThread().isInterrupted()) {
        throw runaway(cycles);
      }
      simulation.step();
    }
    simulation.runUntil(time);
    while (!inputTimes.isEmpty() && isBy(inputTimes.first(), time)) {
      inputTimes.pollFirst();
    }
  }

  /** It takes the difference, since half a tick added to a late time is lost. */
  private boolean isBy(double time, double limit) {
    return time - limit < simulation.settings().resolution() / 2;
  }

  private AssertionError runaway(long cycles) {
    Set<String> active = new LinkedHashSet<>();
    simulation.trace(
        new TraceListener() {
          @Override
          public void transition(Cycle cycle, ModelNode node, TransitionKind kind) {
            active.add(node.toString());
          }
        });
    double time = simulation.time();
    for (int more = 0; more < 100 && active.size() < 10; more++) {
      simulation.step();
    }
    return new AssertionError(
        String.format(
            Locale.ROOT,
            "The model is a runaway: after %,d cycles it is at time %s, and these are still active:"
                + " %s. If it needs more, use withLimits.",
            cycles,
            time,
            active.stream().limit(10).collect(joining(", "))));
  }

  @SuppressWarnings("unchecked") // Only messages of the port's type leave by it.
  <T> List<Event<T>> sentBy(OutputPort<T> port) {
    Predicate<OutputPort<?>> isPort =
        other -> other.model() == port.model() && other.name().equals(port.name());
    if (ports.stream().noneMatch(isPort)) {
      throw new IllegalArgumentException(
          port + " belongs to an instance that is not part of this scenario.");
    }
    return sent.stream()
        .filter(one -> isPort.test(one.port()) && (port.index() < 0 || one.index() == port.index()))
        .map(one -> new Event<>(one.time(), (T) one.message()))
        .toList();
  }

  List<Event<String>> sentByRoot() {
    return sent.stream()
        .filter(one -> one.port().model() == model)
        .map(one -> new Event<>(one.time(), one.port().name() + ": " + one.message()))
        .toList();
  }
}
