package org.flatdevs.verification.support;

import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.internal.engine.KernelFactory;
import org.flatdevs.internal.run.RuntimeKernels;

/** The sequential engines. On a small fixed tree, the flat one is the straight-line kernel. */
public enum Sequential {
  FLAT,
  TABLE,
  HIERARCHICAL;

  public Settings settings() {
    return Settings.defaults().withEngine(engine());
  }

  public Engine engine() {
    return switch (this) {
      case FLAT -> Engine.flat();
      case TABLE -> (KernelFactory) new RuntimeKernels()::tableKernel;
      case HIERARCHICAL -> Engine.hierarchical();
    };
  }
}
