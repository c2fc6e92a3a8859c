package org.flatdevs.internal.engine;

import org.flatdevs.Engine;
import org.flatdevs.generated.model.Dispatch;

/** An engine from outside the runtime. */
public interface KernelFactory extends Engine {
  /** Makes the kernel of a whole tree, whose start hooks have run. */
  Kernel start(Setup setup);

  /** The dispatch that every model is to be called through, given the generated one. */
  default Dispatch dispatchFor(Dispatch generated) {
    return generated;
  }
}
