package release010.programs;

import java.util.function.Supplier;
import org.flatdevs.tools.experiment.Experiment;
import release010.trees.Line;
import release010.trees.LineSimulator;

/** An experiment that a cluster's nodes can make for themselves. */
public final class Study implements Supplier<Experiment<?>> {
  public Study() {}

  @Override
  public Experiment<?> get() {
    return Experiment.of(() -> Line.of(2), LineSimulator::of)
        .until(20)
        .replications(4)
        .tally("out");
  }
}
