package org.flatdevs.blocks;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.InputPort;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;

/** Feeds a model, and notes what it sends as texts such as "out A 3". */
final class Script<M> {
  final Simulation<M> simulation;
  private final List<String> sent = new ArrayList<>();

  Script(Simulation<M> simulation) {
    this.simulation = simulation;
    for (OutputPort<?> port : simulation.structure().outputs()) {
      simulation.observeIndexed(
          port,
          (time, index, message) ->
              sent.add(
                  port.name()
                      + (index < 0 ? "" : "[" + index + "]")
                      + " "
                      + message
                      + " "
                      + Call.text(time)));
    }
  }

  /** The port may have an index, as in {@code in[1]}. */
  @SuppressWarnings("unchecked")
  Script<M> at(double time, String port, Object... messages) {
    String[] parts = port.split("[\\[\\]]", -1);
    InputPort<Object> whole =
        (InputPort<Object>)
            simulation.structure().inputs().stream()
                .filter(input -> input.name().equals(parts[0]))
                .findFirst()
                .orElseThrow();
    for (Object message : messages) {
      simulation.inject(
          parts.length > 1 ? whole.at(Integer.parseInt(parts[1])) : whole, time, message);
    }
    return this;
  }

  /** What has been sent up to a time, apart from visits. */
  List<String> until(double time) {
    simulation.runUntil(time);
    return sent.stream().filter(line -> !line.startsWith("visits")).toList();
  }

  Figures figures() {
    return ((Block) simulation.model()).figures(simulation);
  }
}
