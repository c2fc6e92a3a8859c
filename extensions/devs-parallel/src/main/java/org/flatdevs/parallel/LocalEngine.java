package org.flatdevs.parallel;

import java.util.function.ToDoubleFunction;
import org.flatdevs.ModelNode;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.KernelFactory;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.drive.LocalHosts;
import org.flatdevs.parallel.internal.split.Options;

/** Runs the partitions on threads of this JVM. */
record LocalEngine(Options options) implements ParallelEngine, KernelFactory {
  @Override
  public ParallelEngine withPlacement(String path, int partition) {
    return new LocalEngine(options.withPlacement(path, partition));
  }

  @Override
  public ParallelEngine withLoad(ToDoubleFunction<ModelNode> load) {
    return new LocalEngine(options.withLoad(load));
  }

  @Override
  public Kernel start(Setup setup) {
    return DividedModel.start(setup, options, LocalHosts::new);
  }

  @Override
  public String toString() {
    return options.toString();
  }
}
