package org.flatdevs.parallel;

import java.util.function.ToDoubleFunction;
import org.flatdevs.Engine;
import org.flatdevs.ModelNode;

/**
 * An engine that divides a model into partitions. Each {@code with} method returns a changed copy.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface ParallelEngine extends Engine {
  /**
   * Places a component, with all that it holds. A placement further down wins over this one.
   *
   * @param path such as {@code north} or {@code towns[3].market}
   * @param partition from 0
   * @return the changed engine
   */
  ParallelEngine withPlacement(String path, int partition);

  /**
   * Says how much work each atomic model is. Without this they all count the same. On a cluster, a
   * deferred component counts as one atomic model.
   *
   * @param load gives a finite number that is not negative, in any unit
   * @return the changed engine
   */
  ParallelEngine withLoad(ToDoubleFunction<ModelNode> load);
}
