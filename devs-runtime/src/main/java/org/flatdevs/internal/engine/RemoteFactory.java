package org.flatdevs.internal.engine;

import org.flatdevs.Engine;
import org.flatdevs.generated.model.Dispatch;

/** An engine that runs models on other machines, and builds the deferred components there. */
public interface RemoteFactory extends Engine {
  /** One simulation on those machines. It may start several kernels, one after another. */
  interface Run extends KernelFactory {
    /**
     * Gives the whole tree, in which the models of deferred components are {@link RemoteModels}. It
     * is called once.
     */
    Structure assemble();

    /** Lets the machines go, if no kernel has started. */
    void abandon();
  }

  /** The tree is the outer one, whose deferred components are not built. */
  Run open(Structure outer, Dispatch dispatch, Clock clock);
}
