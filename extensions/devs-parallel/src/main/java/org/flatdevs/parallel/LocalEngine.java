package org.flatdevs.parallel;

import java.util.function.ToDoubleFunction;
import org.flatdevs.ModelNode;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.KernelFactory;
import org.flatdevs.internal.kernel.Setup;
import org.flatdevs.parallel.internal.drive.Launch;
import org.flatdevs.parallel.internal.drive.LocalSites;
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
    return Launch.start(setup, options, LocalSites::new);
  }

  @Override
  public String toString() {
    return options.toString();
  }
}
