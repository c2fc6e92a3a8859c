package org.flatdevs.internal.engine;

import org.flatdevs.Engine;

/** An engine from outside the runtime. */
public interface KernelFactory extends Engine {
  /** Makes the kernel of a whole tree, whose start hooks have run. */
  Kernel start(Setup setup);
}
