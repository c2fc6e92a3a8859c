package org.flatdevs.verification.support;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;

/** Everything that a listener hears, a line for each event. */
public final class TraceLog implements TraceListener {
  public final List<String> lines = new ArrayList<>();

  public static TraceLog of(Simulation<?> simulation) {
    TraceLog log = new TraceLog();
    simulation.trace(log);
    return log;
  }

  @Override
  public void sent(Cycle cycle, ModelNode model, String port, int index, Object message) {
    add(
        cycle,
        model.path() + "." + port + (index == NO_INDEX ? "" : "[" + index + "]") + " " + message);
  }

  @Override
  public void injected(Cycle cycle, String port, int index, Object message) {
    add(cycle, port + (index == NO_INDEX ? "" : "[" + index + "]") + " " + message);
  }

  @Override
  public void retired(Cycle cycle, ModelNode member) {
    add(cycle, member.path() + " retired");
  }

  @Override
  public void born(Cycle cycle, ModelNode member) {
    add(cycle, member.path() + " born");
  }

  @Override
  public void transition(Cycle cycle, ModelNode model, TransitionKind kind) {
    add(cycle, model.path() + " " + kind);
  }

  @Override
  public void instantComplete(double time) {
    lines.add(time + " complete");
  }

  private void add(Cycle cycle, String event) {
    lines.add(cycle.time() + "/" + cycle.step() + " " + event);
  }
}
