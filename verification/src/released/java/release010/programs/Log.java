package release010.programs;

import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;

/** Prints all that a listener hears. */
final class Log implements TraceListener {
  @Override
  public void sent(Cycle cycle, ModelNode model, String port, int index, Object message) {
    print(
        cycle,
        model.path() + "." + port + (index == NO_INDEX ? "" : "[" + index + "]") + " " + message);
  }

  @Override
  public void injected(Cycle cycle, String port, Object message) {
    print(cycle, port + " " + message);
  }

  @Override
  public void transition(Cycle cycle, ModelNode model, TransitionKind kind) {
    print(cycle, model.path() + " " + kind);
  }

  @Override
  public void instantComplete(double time) {
    System.out.println(time + " complete");
  }

  private static void print(Cycle cycle, String event) {
    System.out.println(
        cycle.time() + " " + cycle.exactTime().toPlainString() + "/" + cycle.step() + " " + event);
  }
}
