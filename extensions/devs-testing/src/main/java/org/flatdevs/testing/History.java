package org.flatdevs.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;

/** The states and outputs of one run, as text, to compare with another run's. */
final class History {
  private record Step(String when, String model, String what) {}

  private final List<Step> steps = new ArrayList<>();
  private final List<Event<String>> outputs = new ArrayList<>();
  private final Map<String, String> finalStates = new LinkedHashMap<>();

  void follow(Simulation<?> simulation) {
    for (OutputPort<?> port : simulation.structure().outputs()) {
      simulation.observeIndexed(
          port,
          (time, index, message) ->
              outputs.add(
                  new Event<>(
                      time,
                      port.name()
                          + (index < 0 ? "" : "[" + index + "]")
                          + ": "
                          + StateText.of(message))));
    }
    simulation.trace(
        new TraceListener() {
          @Override
          public void sent(Cycle cycle, ModelNode model, String port, int index, Object message) {
            steps.add(
                new Step(
                    cycle.toString(),
                    model.toString(),
                    "sent "
                        + StateText.of(message)
                        + " on "
                        + port
                        + (index == NO_INDEX ? "" : "[" + index + "]")));
          }

          @Override
          public void born(Cycle cycle, ModelNode member) {
            steps.add(new Step(cycle.toString(), member.toString(), "was born"));
          }

          @Override
          public void retired(Cycle cycle, ModelNode member) {
            steps.add(new Step(cycle.toString(), member.toString(), "retired"));
            noteStates(member);
          }

          @Override
          public void transition(Cycle cycle, ModelNode model, TransitionKind kind) {
            steps.add(
                new Step(
                    cycle.toString(),
                    model.toString(),
                    "became " + StateText.fieldsOf(model.model())));
          }
        });
  }

  private void noteStates(ModelNode top) {
    for (ModelNode node : Run.nodesOf(top)) {
      if (node.isAtomic()) {
        finalStates.put(node.toString(), StateText.fieldsOf(node.model()).toString());
      }
    }
  }

  void end(Simulation<?> simulation) {
    noteStates(simulation.structure());
    // What leaves in one instant is itself a bag.
    outputs.sort(
        Comparator.<Event<String>>comparingDouble(Event::time).thenComparing(Event::message));
  }

  void assertRepeatedBy(History other) {
    if (!steps.equals(other.steps) || !finalStates.equals(other.finalStates)) {
      throw new AssertionError(
          "Two runs with one seed differ. "
              + firstDifference(other, "First run: ", "Second run:")
              + "\n"
              + "Look for a static field, the clock, or a random generator that is not the model's"
              + " own.");
    }
  }

  void assertSameResultAs(History reordered) {
    if (!outputs.equals(reordered.outputs) || !finalStates.equals(reordered.finalStates)) {
      throw new AssertionError(
          "The result depends on the order within a bag. "
              + firstDifference(reordered, "In order: ", "Reordered:"));
    }
  }

  private String firstDifference(History other, String ownLabel, String otherLabel) {
    int same = 0;
    while (same < Math.min(steps.size(), other.steps.size())
        && steps.get(same).equals(other.steps.get(same))) {
      same++;
    }
    return "The first difference:\n  "
        + ownLabel
        + " "
        + describe(same)
        + "\n  "
        + otherLabel
        + " "
        + other.describe(same);
  }

  private String describe(int position) {
    if (position == steps.size()) {
      return "it ended with " + finalStates;
    }
    Step step = steps.get(position);
    return "at " + step.when() + ", " + step.model() + " " + step.what();
  }
}
