package org.flatdevs.internal.hierarchical;

import java.util.Map;
import java.util.TreeMap;
import org.flatdevs.internal.assembly.Layout;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.kernel.AbstractKernel;
import org.flatdevs.internal.kernel.Timing;

/** The top of the processor tree. It passes each step of a cycle to the root model's processor. */
public final class RootCoordinator extends AbstractKernel {
  /** The messages (@, t) and (*, t), each with its "done". */
  long controlMessages;

  /** The messages (x, t) and (y, t). */
  long contentMessages;

  final boolean isClassic;

  private final Layout layout;
  private final Processor top;

  public RootCoordinator(Tree tree, Setup setup) {
    super(tree.modelList(), Timing.of(setup));
    layout = tree.layout();
    isClassic = tree.isClassic();
    top = ProcessorTree.build(this, tree);
    top.initialize();
  }

  @Override
  public long next() {
    return top.next;
  }

  @Override
  protected void outputs(long now) throws Throwable {
    top.collect(now);
  }

  @Override
  protected void deliver(int port, Object message) {
    top.receive(port, message);
  }

  @Override
  protected void transitions(long now) throws Throwable {
    top.transit(now);
  }

  @Override
  public void saveTimes(long[] last, long[] next) {
    top.saveTimes(last, next);
  }

  @Override
  public Map<String, Long> engineCounts() {
    return new TreeMap<>(
        Map.of("control messages", controlMessages, "content messages", contentMessages));
  }

  String nameOf(int model) {
    return layout.name(model);
  }
}
