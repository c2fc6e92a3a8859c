package org.flatdevs.tools.experiment;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;

/** Hands a measure the messages that it is about. */
interface Feed<M> {
  /** Takes one message. */
  interface Receiver {
    /**
     * Comes for each, whether or not it counts.
     *
     * @param matches whether it meets the conditions. If not, its value is not read
     * @param group empty if there are no groups
     */
    void accept(double time, boolean matches, double value, String group);
  }

  void open(Simulation<M> simulation, Receiver receiver);

  static <M, T> Feed<M> of(Function<M, OutputPort<T>> port, ToDoubleFunction<? super T> value) {
    return (simulation, receiver) ->
        simulation.observe(
            port.apply(simulation.model()),
            (time, message) -> receiver.accept(time, true, value.applyAsDouble(message), ""));
  }
}
