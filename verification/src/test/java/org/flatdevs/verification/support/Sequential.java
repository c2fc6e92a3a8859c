package org.flatdevs.verification.support;

import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.flatdevs.internal.kernel.KernelFactory;
import org.flatdevs.internal.table.TableKernel;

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
      case TABLE -> (KernelFactory) TableKernel::start;
      case HIERARCHICAL -> Engine.hierarchical();
    };
  }
}
