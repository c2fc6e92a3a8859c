package org.flatdevs.generated.model;

/** A stateless bridge from the runtime to one type of model. */
public sealed interface Adapter permits AtomicAdapter, CoupledAdapter {
  /**
   * States what the model declares. It is called once for each assembly.
   *
   * @param model receives the declarations
   */
  void describe(Description model);
}
