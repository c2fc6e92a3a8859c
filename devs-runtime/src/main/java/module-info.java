/** Runs the simulators that the FlatDEVS processor generates. */
@SuppressWarnings("module") // The extensions are built after this module.
module org.flatdevs.runtime {
  requires transitive org.flatdevs.annotations;
  requires static org.jspecify;

  exports org.flatdevs;
  exports org.flatdevs.generated.model;
  exports org.flatdevs.generated.simulator;
  exports org.flatdevs.internal.assembly to
      org.flatdevs.cluster,
      org.flatdevs.parallel,
      org.flatdevs.testing;
  exports org.flatdevs.internal.collect to
      org.flatdevs.cluster,
      org.flatdevs.parallel;
  exports org.flatdevs.internal.kernel to
      org.flatdevs.cluster,
      org.flatdevs.parallel,
      org.flatdevs.testing;
  exports org.flatdevs.internal.random to
      org.flatdevs.cluster,
      org.flatdevs.parallel,
      org.flatdevs.testing;
  exports org.flatdevs.internal.routing to
      org.flatdevs.cluster,
      org.flatdevs.parallel;
  exports org.flatdevs.internal.run to
      org.flatdevs.parallel,
      org.flatdevs.tools;
  exports org.flatdevs.internal.table to
      org.flatdevs.cluster,
      org.flatdevs.parallel,
      org.flatdevs.testing;
  exports org.flatdevs.internal.type to
      org.flatdevs.cluster,
      org.flatdevs.parallel,
      org.flatdevs.testing;
}
