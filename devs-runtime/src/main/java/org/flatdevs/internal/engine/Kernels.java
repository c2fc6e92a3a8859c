package org.flatdevs.internal.engine;

import java.util.List;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.Dispatch;

/**
 * Makes the runtime's own kernels for an engine. It is found as a service, with {@code
 * ServiceLoader}, so that this package need not depend on them.
 */
public interface Kernels {
  /** Makes the kernel of a whole tree that calls every model through the setup's dispatch. */
  Kernel tableKernel(Setup setup);

  /** Makes the kernel of some of a tree's models, all of which start passive. */
  PartKernel partKernel(
      ModelList models,
      Routes routes,
      Dispatch dispatch,
      Clock clock,
      RoundingListener roundings,
      PartKernel.Exports exports);

  /**
   * The times that a run starts with, for an engine that shares the models out among part kernels.
   */
  EventTimes initialTimes(Setup setup, Counts counts);

  /**
   * Reads a tree's types where there is no tree, numbered as they were with this root and these
   * cases of its dispatch.
   */
  ModelType[] types(Adapter root, List<Adapter> cases);
}
