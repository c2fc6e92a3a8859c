/** Runs the simulators that the FlatDEVS processor generates. */
@SuppressWarnings("module") // The extensions are built after this module.
module org.flatdevs.runtime {
  requires transitive org.flatdevs.annotations;
  requires static org.jspecify;

  exports org.flatdevs;
  exports org.flatdevs.generated.model;
  exports org.flatdevs.generated.simulator;
  exports org.flatdevs.internal.engine to
      org.flatdevs.cluster,
      org.flatdevs.parallel,
      org.flatdevs.state,
      org.flatdevs.testing,
      org.flatdevs.tools;

  provides org.flatdevs.internal.engine.Kernels with
      org.flatdevs.internal.run.RuntimeKernels;
}
